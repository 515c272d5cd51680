import { StorageError } from '@larder/file-storage';
import { quote, resolveRange, type StorageAdapter } from '@larder/file-storage/adapter';
import { holdBackLast } from '../bodies/hold-back.ts';
import { peek } from '../bodies/peek.ts';
import { StoredReads } from '../storing/stored-reads.ts';
import type { StoredRecords } from '../storing/stored-records.ts';
import { inflate } from './inflate.ts';
import { type Compressed, parseMark } from './mark.ts';
import { algorithmBySignature, LONGEST_SIGNATURE } from './signatures.ts';

/** A compressed file is read from its start, whatever the range. Any other is opened again at the range. */
export function inflatingRead(
  inner: StorageAdapter,
  records: StoredRecords,
  maxBytes: number,
): StorageAdapter['read'] {
  return (path, request, call) => {
    const { range } = request;
    const reads = new StoredReads(inner, path, { ...request, decodedBy: 'compression' }, call);
    return reads.open(undefined, async (stored) => {
      const mark = records.markOf(stored.file);
      if (mark === undefined) {
        const { head, body } = await peek(stored.body, LONGEST_SIGNATURE);
        refuseSigned(head);
        return range ? reads.reopen(stored, range) : { ...stored, body };
      }
      const compressed = checkMark(mark, maxBytes);
      const span = resolveRange(range, compressed.size);
      const body = holdBackLast(inflate(stored.body, compressed, span, call));
      return { file: records.toVisible(stored.file, compressed.size), body, close: stored.close };
    });
  };
}

function refuseSigned(head: Uint8Array): void {
  const algorithm = algorithmBySignature(head);
  if (!algorithm) return;
  throw new StorageError(
    'integrity',
    `It was compressed, and then changed or copied without its metadata. Restore it from a backup, or read it without compression() and inflate it as ${algorithm}.`,
  );
}

function checkMark(mark: string, maxBytes: number): Compressed {
  const compressed = parseMark(mark);
  if (!compressed) {
    throw new StorageError('integrity', `Its compression, ${quote(mark)}, is damaged or of an unknown kind.`);
  }
  if (compressed.size <= maxBytes) return compressed;
  throw new StorageError(
    'too-large',
    `It inflates to ${compressed.size} bytes, over the maxBytes of compression() (${maxBytes}).`,
  );
}
