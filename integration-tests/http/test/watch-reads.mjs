import { FileStorage, StorageError } from '@larder/file-storage';
import { wrapAdapter } from '@larder/file-storage/adapter';

const MEGABYTE = new Uint8Array(2 ** 20);
const SIZE = 2000 * MEGABYTE.length;

/**
 * Adds two made-up files of 2,000 MiB. A read of `broken` fails after its first megabytes. When a read of `huge` is
 * closed, the number of megabytes that it gave is stored in `huge.closed`, where another process can see it.
 */
export function watchReads(inner) {
  const isMadeUp = (path) => path === 'huge' || path === 'broken';
  const describe = (path) => ({
    path,
    size: SIZE,
    etag: 'e',
    lastModifiedMs: 0,
    mimeType: 'a/b',
    metadata: {},
  });
  return wrapAdapter(inner, {
    stat: async (path, call) => (isMadeUp(path) ? describe(path) : inner.stat(path, call)),
    async read(path, request, call) {
      if (!isMadeUp(path)) return inner.read(path, request, call);
      let given = 0;
      async function* body() {
        for (; given < 2000; given += 1) {
          if (path === 'broken' && given === 20) throw new StorageError('integrity', 'The disk is failing.');
          yield MEGABYTE;
        }
      }
      const close = () => void new FileStorage(inner).write(`${path}.closed`, String(given)).catch(() => {});
      return { file: describe(path), body: body(), close };
    },
  });
}
