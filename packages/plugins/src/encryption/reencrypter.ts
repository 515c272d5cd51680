import { type FileInfo, FileStorage, type StorageAdapter, type StoragePlugin } from '@larder/file-storage';
import { chunksOf, hasCode, versionMismatch, wrapAdapter } from '@larder/file-storage/adapter';
import { peek } from '../bodies/peek.ts';
import { badSetting } from '../layers/settings.ts';
import { keyringOf } from './encryption.ts';
import type { Keyring } from './keyring.ts';
import { PROBE_LENGTH, SMALLEST_STORED } from './layout.ts';

/** How often a file is tried when other writers keep replacing it. */
const MOST_ATTEMPTS = 8;

/** Brings single files to the first key, by reading each through the plugins and writing it back through them. */
export class Reencrypter {
  /** The files as `encryption()` finds them, which is through the plugins that come after it. */
  readonly stored: FileStorage;
  readonly isConditional: boolean;
  /** A copy inside one storage would take the stored bytes as they are, so there are two. */
  readonly #from: FileStorage;
  readonly #into: FileStorage;
  readonly #keyring: () => Promise<Keyring>;
  readonly #signal: AbortSignal | undefined;
  /** By path, the etag of each version that is being rewritten. */
  readonly #etags = new Map<string, string>();

  constructor(adapter: StorageAdapter, plugins: readonly StoragePlugin[], signal: AbortSignal | undefined) {
    if (adapter instanceof FileStorage)
      throw badSetting('rotateKeys', 'pass storage.adapter, not the storage');
    const index = plugins.findIndex(keyringOf);
    const keyring = plugins[index] && keyringOf(plugins[index]);
    if (!keyring) throw badSetting('rotateKeys', 'plugins must include encryption(), with the new key first');
    this.#keyring = keyring;
    this.#signal = signal;
    this.stored = new FileStorage(adapter, { plugins: plugins.slice(index + 1) });
    this.#from = new FileStorage(adapter, { plugins });
    const { atomicWrites, writeIfMatch } = this.#from.capabilities;
    if (!atomicWrites) {
      throw badSetting('rotateKeys', "the adapter's writes are not atomic, so add atomicWrite() to plugins");
    }
    this.isConditional = writeIfMatch;
    this.#into = new FileStorage(adapter, {
      plugins: writeIfMatch ? plugins : [recheckVersions(this.#etags), ...plugins],
    });
  }

  async reencrypt(path: string): Promise<'rewritten' | 'skipped'> {
    const signal = this.#signal;
    for (let attempt = 1; ; attempt += 1) {
      try {
        const file = await this.stored.statFile(path, { signal });
        if (await this.#hasFirstKey(file)) return 'skipped';
        await this.#rewrite(file);
        return 'rewritten';
      } catch (error) {
        if (hasCode(error, 'not-found') && !(await this.stored.fileExists(path, { signal })))
          return 'skipped';
        // Another writer has replaced the file, maybe with an old key, or with a file too short for the range.
        if (!hasCode(error, 'precondition-failed', 'invalid-range', 'not-found') || attempt === MOST_ATTEMPTS)
          throw error;
      }
    }
  }

  async #hasFirstKey({ path, size }: FileInfo): Promise<boolean> {
    if (size < SMALLEST_STORED) return false;
    const range = this.stored.capabilities.ranges ? { start: 0, end: PROBE_LENGTH - 1 } : undefined;
    const keyring = await this.#keyring();
    const stream = await this.stored.read(path, { range, signal: this.#signal });
    try {
      return keyring.indexOfKeyFor((await peek(stream, PROBE_LENGTH)).head) === 0;
    } finally {
      stream.destroy();
    }
  }

  async #rewrite({ path, etag, lastModifiedMs }: FileInfo): Promise<void> {
    const into = this.#into;
    this.#etags.set(path, etag);
    try {
      await this.#from.copyFile(path, path, {
        into,
        ifMatch: this.isConditional ? etag : undefined,
        lastModified: into.capabilities.attributes ? lastModifiedMs : undefined,
        signal: this.#signal,
      });
    } finally {
      this.#etags.delete(path);
    }
  }
}

/**
 * Stands in for `ifMatch` on a store that lacks it: a write fails at the end of its body if the file is no longer the
 * expected version. A write that lands between that check and the commit of the rewritten file is still lost.
 */
function recheckVersions(etags: ReadonlyMap<string, string>): StoragePlugin {
  return (inner) =>
    wrapAdapter(inner, {
      write(path, request, call) {
        async function* rechecked(): AsyncGenerator<Uint8Array> {
          yield* chunksOf(request.body);
          if ((await inner.stat(path, call))?.etag !== etags.get(path)) throw versionMismatch();
        }
        return inner.write(path, { ...request, body: rechecked() }, call);
      },
    });
}
