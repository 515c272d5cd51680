import type { StoragePlugin } from '@larder/file-storage';
import { layer } from './layers/layer.ts';
import { isStaged, Staging } from './storing/staging.ts';

const NO_CONDITIONS =
  "atomicWrite() commits with a move, and this adapter's moves take no conditions. Use a storage without it.";

/** Makes writes atomic by staging and moving them. On an adapter whose writes are atomic it does nothing. */
export function atomicWrite(): StoragePlugin {
  return layer('atomicWrite', (inner) => {
    const { atomicWrites, conditionalCopies, writeIfMatch, writeIfNotExists, reasons } = inner.capabilities;
    if (atomicWrites) return {};
    const staging = new Staging(inner);
    return {
      write: (path, request, call) => (isStaged(path) ? inner : staging).write(path, request, call),
      capabilities: {
        atomicWrites: true,
        // The move commits the file, so a condition holds only if the adapter's moves take one.
        writeIfMatch: writeIfMatch && conditionalCopies,
        writeIfNotExists: writeIfNotExists && conditionalCopies,
        reasons: {
          writeIfMatch: writeIfMatch ? NO_CONDITIONS : reasons?.writeIfMatch,
          writeIfNotExists: writeIfNotExists ? NO_CONDITIONS : reasons?.writeIfNotExists,
        },
      },
    };
  });
}
