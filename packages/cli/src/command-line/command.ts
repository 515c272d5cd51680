import { StorageError } from '@larder/file-storage';
import type { Output } from '../output/output.ts';
import type { Storages } from '../storages/storages.ts';
import type { FlagName, Flags } from './flags.ts';

export interface Command {
  readonly name: string;
  readonly summary: string;
  /** The operands, as the help shows them. */
  readonly usage: string;
  readonly operands: readonly [min: number, max: number];
  readonly flags: readonly FlagName[];
  readonly details: string;
  run(operands: readonly string[], context: Context): Promise<void>;
}

export interface Context {
  readonly flags: Flags;
  /** The flags as the user spelt them, such as `-n` or `--no-clobber`. */
  readonly typedFlags: ReadonlySet<string>;
  readonly output: Output;
  readonly storages: Storages;
  readonly signal: AbortSignal;
}

export function usageError(message: string): StorageError {
  return new StorageError('invalid-argument', message);
}

/** An operand that fails is reported, and does not stop the others. */
export async function forEachOperand<T>(
  operands: readonly T[],
  { output, signal }: Pick<Context, 'output' | 'signal'>,
  task: (operand: T) => Promise<void>,
): Promise<void> {
  for (const operand of operands) {
    if (signal.aborted) return;
    await task(operand).catch((error: unknown) => {
      if (signal.aborted) throw error;
      output.fail(error);
    });
  }
}
