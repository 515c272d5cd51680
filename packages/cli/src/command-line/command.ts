import { StorageError } from '@larder/file-storage';
import type { Stores } from '../locations/stores.ts';
import type { Output } from '../output/output.ts';
import type { FlagName, Flags } from './flags.ts';

export interface Command {
  readonly name: string;
  readonly summary: string;
  /** The operands, as the help shows them. */
  readonly usage: string;
  readonly operands: readonly [least: number, most: number];
  readonly flags: readonly FlagName[];
  readonly details: string;
  run(operands: readonly string[], context: Context): Promise<void>;
}

export interface Context {
  readonly flags: Flags;
  readonly output: Output;
  readonly stores: Stores;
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
