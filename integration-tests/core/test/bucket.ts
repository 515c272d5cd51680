import { createHash } from 'node:crypto';
import { FileStorage } from '@larder/file-storage';
import { compareKeys, defineCapabilities, fileNotFound } from '@larder/file-storage/adapter';

export const FOLDS = {
  nothing: (key) => key,
  case: (key) => key.toLowerCase(),
  unicode: (key) => key.normalize('NFC'),
};

/**
 * A store that is as hard on the core as a store can be. Its adapters have only the six operations and no conditions,
 * equal contents have equal etags, every file has the same time, and it may take several spellings for one key.
 */
export class Bucket {
  readonly calls = [];
  readonly fold;
  readonly #objects = new Map();

  constructor(fold = FOLDS.nothing) {
    this.fold = fold;
  }

  /** A key keeps the spelling that it was first written with. */
  put(key, bytes) {
    const spelt = this.#objects.get(this.fold(key))?.key ?? key;
    this.#objects.set(this.fold(key), { key: spelt, bytes: Buffer.from(bytes) });
    return this;
  }

  contents() {
    return Object.fromEntries([...this.#objects.values()].map(({ key, bytes }) => [key, String(bytes)]));
  }

  storage({ plugins = [], ...address } = {}) {
    return new FileStorage(this.adapter(address), { plugins });
  }

  adapter({ host = 'bucket', prefix = '', remote = true } = {}) {
    const find = (path) => this.#objects.get(this.fold(prefix + path));
    const recordOf = (path) => {
      const bytes = find(path)?.bytes;
      const etag = bytes && createHash('md5').update(bytes).digest('hex');
      return (
        bytes && { path, size: bytes.length, etag, lastModifiedMs: 0, mimeType: 'text/plain', metadata: {} }
      );
    };
    const bytesAt = (path) => {
      if (!find(path)) throw fileNotFound();
      return find(path).bytes;
    };
    const operations = {
      write: async (path, { body }) => {
        const chunks = [];
        for await (const chunk of body instanceof Uint8Array ? [body] : body) chunks.push(Buffer.from(chunk));
        this.put(prefix + path, Buffer.concat(chunks));
        return recordOf(path);
      },
      read: async (path) => ({ body: Buffer.from(bytesAt(path)), file: recordOf(path) }),
      stat: async (path) => recordOf(path),
      list: async (directory) => {
        const depth = (prefix + directory).split('/').length - 1;
        const keys = [...this.#objects.values()]
          .filter(({ key }) => this.fold(key).startsWith(this.fold(prefix + directory)))
          .map(({ key }) => directory + key.split('/').slice(depth).join('/'));
        return { entries: keys.sort(compareKeys).map((key) => ({ key, ...recordOf(key) })) };
      },
      copy: async (from, to) => {
        this.put(prefix + to, bytesAt(from));
        return recordOf(to);
      },
      delete: async (targets) => {
        for (const { key } of targets) this.#objects.delete(this.fold(prefix + key));
        return [];
      },
    };
    const counted = Object.entries(operations).map(([name, run]) => [
      name,
      (...args) => {
        this.calls.push(name);
        return run(...args);
      },
    ]);
    const capabilities = defineCapabilities({ remote, atomicWrites: true });
    return {
      capabilities,
      rootHref: `bucket://${host}/${encodeURI(prefix)}`,
      ...Object.fromEntries(counted),
    };
  }
}
