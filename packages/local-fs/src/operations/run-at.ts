import type { Call } from '@larder/file-storage/adapter';
import { isSweepDue, sweepIfDue } from '../commits/sweep.ts';
import type { FilePath } from '../paths/file-path.ts';
import type { Root } from '../paths/root.ts';
import type { Outcome, Step } from '../system/call-list.ts';
import { runner } from '../system/runner.ts';

export interface Attempt extends Outcome {
  /** Where the path leads, as from `Root.resolveFile`. */
  readonly file: FilePath;
  readonly steps: readonly Step[];
}

/**
 * Runs a list of system calls on the file at a path. The path is taken to cross no link, and the list's first step
 * checks that. Only if it does cross one is it resolved in a trip of its own. A list with bytes to write sweeps first.
 */
export async function runAt(
  root: Root,
  path: string,
  call: Call,
  stepsFor: (file: FilePath) => Step[],
  bytes?: Uint8Array,
): Promise<Attempt> {
  const guess = root.guessFile(path);
  if (guess && !(bytes && isSweepDue(guess.file.directory))) {
    const steps = stepsFor(guess.file);
    if (guess.proof) steps.unshift(guess.proof);
    const outcome = await runner.run({ root: root.path, call, steps, bytes });
    if (!guess.proof || outcome.done > 0) return toAttempt(guess.file, steps, outcome);
  }
  const file = await runner.inTurn(root.path, call, () => root.resolveFile(path));
  if (bytes) await sweepIfDue(root, file.directory, call);
  const steps = stepsFor(file);
  return toAttempt(file, steps, await runner.run({ root: root.path, call, steps, bytes }));
}

function toAttempt(file: FilePath, steps: readonly Step[], { done, first, latest, bytes }: Outcome): Attempt {
  return { file, steps, done, first, latest, bytes };
}
