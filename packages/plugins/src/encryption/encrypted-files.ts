import { type ByteRange, StorageError } from '@larder/file-storage';
import {
  type Call,
  type FileRecord,
  hasCode,
  type ReadRequest,
  type ReadResult,
  resolveRange,
  type StorageAdapter,
  type WriteRequest,
} from '@larder/file-storage/adapter';
import { ByteReader } from '../bodies/byte-reader.ts';
import { peek } from '../bodies/peek.ts';
import { closingOnError, readHead, StoredReads } from '../storing/stored-reads.ts';
import { StoredRecords } from '../storing/stored-records.ts';
import { decrypt, segmentsOf } from './decrypt.ts';
import { encrypt } from './encrypt.ts';
import { refuseEncryptingTwice } from './encrypting-twice.ts';
import type { Keyring } from './keyring.ts';
import {
  HEADER_LENGTH,
  isStoredSize,
  looksEncrypted,
  plainSizeOf,
  SMALLEST_STORED,
  segmentAt,
  storedSizeOf,
  storedStartOf,
  visibleSizeOf,
} from './layout.ts';

const HEAD: ByteRange = { start: 0, end: SMALLEST_STORED - 1 };

/** The plain view of an adapter's encrypted files. It keeps no metadata: a file's bytes and a key are enough. */
export class EncryptedFiles {
  readonly records: StoredRecords;
  readonly #inner: StorageAdapter;
  readonly #keyring: () => Promise<Keyring>;
  readonly #allowUnencrypted: boolean;

  constructor(inner: StorageAdapter, keyring: () => Promise<Keyring>, allowUnencrypted: boolean) {
    this.records = new StoredRecords(inner);
    this.#inner = inner;
    this.#keyring = keyring;
    this.#allowUnencrypted = allowUnencrypted;
  }

  async write(path: string, request: WriteRequest, call: Call): Promise<FileRecord> {
    const keyring = await this.#keyring();
    const body = await refuseEncryptingTwice(this.#inner, keyring, path, request, call);
    const encrypted: WriteRequest = {
      ...request,
      body: encrypt(body, keyring.forNewFile()),
      size: request.size === undefined ? undefined : storedSizeOf(request.size),
      onProgress: (stored) => request.onProgress?.(plainSizeOf(stored)),
    };
    return this.#toVisible(await this.#inner.write(path, encrypted, call));
  }

  async stat(path: string, call: Call): Promise<FileRecord | undefined> {
    const stored = await this.#inner.stat(path, call);
    if (!stored || !this.#allowUnencrypted) return stored && this.#toVisible(stored);
    return stored.size < SMALLEST_STORED ? stored : this.#describeByHead(path, call);
  }

  async read(path: string, request: ReadRequest, call: Call): Promise<ReadResult> {
    const { range } = request;
    const keyring = await this.#keyring();
    const reads = new StoredReads(this.#inner, path, { ...request, decodedBy: 'encryption' }, call);
    const firstRange = range && rangeWithHeader(range);

    return reads.open(firstRange, async (opened) => {
      const { file } = opened;
      const { head, body } = await peek(opened.body, SMALLEST_STORED);
      if (!this.#isEncrypted(head)) return range ? reads.reopen(opened, range) : { ...opened, body };
      if (!isStoredSize(file.size)) throw cutShort();

      const span = resolveRange(range, plainSizeOf(file.size));
      const decrypted = async (reader: ByteReader, { close }: ReadResult): Promise<ReadResult> => ({
        file: this.#toVisible(file),
        body: await decrypt({ reader, span, storedSize: file.size }, keyring.candidatesFor(head)),
        close,
      });
      if (firstRange !== HEAD) {
        const reader = new ByteReader(body);
        await reader.take(HEADER_LENGTH);
        return decrypted(reader, opened);
      }
      const { first, last } = segmentsOf(span, file.size);
      const segments = await reads.reopen(opened, {
        start: storedStartOf(first),
        end: storedStartOf(last + 1) - 1,
      });
      return segments && closingOnError(segments, () => decrypted(new ByteReader(segments.body), segments));
    });
  }

  #isEncrypted(head: Uint8Array): boolean {
    if (this.#allowUnencrypted) return head.length === SMALLEST_STORED && looksEncrypted(head);
    if (head[0] === HEADER_LENGTH) return true;
    throw new StorageError(
      'integrity',
      'It is not encrypted, or its header is damaged. To read plain files too, set allowUnencrypted.',
    );
  }

  async #describeByHead(path: string, call: Call): Promise<FileRecord | undefined> {
    try {
      const { file, head } = await readHead(this.#inner, path, SMALLEST_STORED, call);
      return this.#isEncrypted(head) ? this.#toVisible(file) : file;
    } catch (error) {
      // It has been deleted, or replaced by an empty file.
      if (hasCode(error, 'not-found', 'invalid-range')) return this.#inner.stat(path, call);
      throw error;
    }
  }

  #toVisible(stored: FileRecord): FileRecord {
    return this.records.toVisible(stored, visibleSizeOf(stored.size));
  }
}

/** A range that starts in the first segment comes with the header. Any other needs a request for the header first. */
function rangeWithHeader(range: ByteRange): ByteRange {
  if ('suffix' in range || segmentAt(range.start) > 0) return HEAD;
  const end = range.end === undefined ? Infinity : storedStartOf(segmentAt(range.end) + 1) - 1;
  return Number.isSafeInteger(end) ? { start: 0, end } : { start: 0 };
}

function cutShort(): StorageError {
  return new StorageError('integrity', 'It is cut short, or it is not encrypted. Restore it from a backup.');
}
