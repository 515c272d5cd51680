import { FileStorage } from '@larder/file-storage';
import { wrapAdapter } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from '@larder/in-memory';

export const SIGNING = { baseUrl: 'http://app.test/files', secret: 'a secret that only the tests know of' };

/** A storage in memory that signs URLs. `changes` gives the methods and capabilities to replace. */
export function memory(changes = (_inner) => ({})) {
  const inner = new InMemoryStorageAdapter(SIGNING);
  return new FileStorage(wrapAdapter(inner, changes(inner)));
}

/** A storage whose reads give the body that `open` makes, and that counts them. */
export function scriptedReads(open, size) {
  const seen = { closed: Promise.resolve(), reads: 0 };
  const file = { path: 'a.bin', size, etag: 'e', lastModifiedMs: 0, mimeType: 'a/b', metadata: {} };
  const storage = memory(() => ({
    capabilities: { ranges: false },
    stat: async () => file,
    async read() {
      const closing = deferred();
      seen.reads += 1;
      seen.closed = closing.promise;
      return { file, body: open(), close: closing.resolve };
    },
  }));
  return { storage, seen };
}

export function deferred() {
  const parts = {};
  parts.promise = new Promise((resolve) => {
    parts.resolve = resolve;
  });
  return parts;
}
