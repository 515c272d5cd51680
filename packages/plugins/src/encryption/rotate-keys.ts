import {
  type PathFailure,
  type StorageAdapter,
  StorageError,
  type StoragePlugin,
} from '@larder/file-storage';
import { forEachConcurrently, mustBe, quote, type Rules, toStorageError } from '@larder/file-storage/adapter';
import { checkPlugin, wholeNumber } from '../layers/settings.ts';
import { Reencrypter } from './reencrypter.ts';

export interface RotateKeysOptions {
  /** The plugins of the storage that uses the files, in its order. One of them is `encryption()`. */
  readonly plugins: readonly StoragePlugin[];
  /** The directory to go through, with all beneath it. The default is the whole store. */
  readonly directory?: string;
  /** How many files are rewritten at once. The default is 8. */
  readonly concurrency?: number;
  readonly signal?: AbortSignal;
  /** Is called after each file that was rewritten or skipped. */
  readonly onProgress?: (progress: { path: string; rewritten: number; skipped: number }) => void;
}

export interface RotationReport {
  /** How many files this run encrypted with the first key. */
  readonly rewritten: number;
  /** How many files had that key already, or were deleted during the run. */
  readonly skipped: number;
  /** The keys that were left alone because they are no regular paths, such as `a//b`. Other tools wrote them. */
  readonly irregular: readonly string[];
  /** Whether the store's conditions protected other writers. If not, a write during the run may have been lost. */
  readonly conditional: boolean;
}

const RULES: Rules<RotateKeysOptions> = {
  plugins: {
    expected: 'an array of plugins',
    accepts: (plugins) => Array.isArray(plugins) && plugins.every((plugin) => typeof plugin === 'function'),
  },
  directory: { expected: 'a string', accepts: (directory) => typeof directory === 'string' },
  concurrency: wholeNumber(1, Number.MAX_SAFE_INTEGER),
  signal: {
    expected: 'an AbortSignal',
    accepts: (signal) => typeof (signal as AbortSignal | null)?.throwIfAborted === 'function',
  },
  onProgress: mustBe.function,
};

/**
 * Encrypts every file with the first key of `encryption()`, and with `allowUnencrypted` every plain file too. Each
 * file is replaced atomically, and keeps its date, attributes and visibility. Files that have that key are skipped,
 * so it can be stopped and run again. It goes on past a file that fails, and then rejects with all the `failures`.
 */
export async function rotateKeys(
  adapter: StorageAdapter,
  options: RotateKeysOptions,
): Promise<RotationReport> {
  checkPlugin('rotateKeys', options, RULES);
  const { plugins = [], directory = '', concurrency = 8, signal, onProgress } = options;
  const reencrypter = new Reencrypter(adapter, plugins, signal);
  const totals = { rewritten: 0, skipped: 0 };
  const irregular: string[] = [];
  const failures: PathFailure[] = [];
  const entries = reencrypter.stored.list(directory, { deep: true, namesOnly: true, signal });
  await forEachConcurrently(entries, concurrency, async (entry) => {
    const { path } = entry;
    if (!entry.isFile) return;
    if (entry.irregular) return void irregular.push(path);
    try {
      const outcome = await reencrypter.reencrypt(path);
      totals[outcome] += 1;
    } catch (error) {
      if (signal?.aborted) throw error;
      const { code, message } = toStorageError(error);
      return void failures.push({ path, code, message });
    }
    onProgress?.({ path, ...totals });
  });
  const [first] = failures;
  if (!first) return { ...totals, irregular, conditional: reencrypter.isConditional };
  const others = failures.length > 1 ? ` and ${failures.length - 1} more (see failures)` : '';
  const message = `rotateKeys() failed for ${quote(first.path)}${others}, so keep the old keys. ${first.message}`;
  throw new StorageError(first.code, message, { failures });
}
