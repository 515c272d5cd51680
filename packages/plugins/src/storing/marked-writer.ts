import type { Call, FileRecord, StorageAdapter, WriteRequest } from '@larder/file-storage/adapter';
import { peek } from '../bodies/peek.ts';
import { Staging } from './staging.ts';
import type { StoredRecords } from './stored-records.ts';

/** A stream up to this size is gathered in memory, and stored by one plain write. */
const LARGEST_BUFFERED = 8 * 1024 * 1024;

/**
 * Stores bytes and their mark in one commit, so that no reader, crash or racing writer can separate them. Stores take
 * metadata before the bytes, so a long stream whose mark depends on all of it is staged.
 */
export class MarkedWriter {
  readonly #inner: StorageAdapter;
  readonly #records: StoredRecords;
  readonly #staging: Staging;

  constructor(inner: StorageAdapter, records: StoredRecords) {
    this.#inner = inner;
    this.#records = records;
    this.#staging = new Staging(inner);
  }

  /** A `mark` that is a function is called once, after the body has ended. Returns the stored record. */
  async write(
    path: string,
    request: WriteRequest,
    mark: string | (() => string),
    call: Call,
  ): Promise<FileRecord> {
    const records = this.#records;
    records.refuseReservedKey(request);
    const { body } = await peek(request.body, LARGEST_BUFFERED);
    const isWhole = ArrayBuffer.isView(body);
    const write = { ...request, body, size: isWhole ? body.length : request.size };
    if (typeof mark === 'string') return this.#inner.write(path, records.withMark(write, mark), call);
    if (isWhole) return this.#inner.write(path, records.withMark(write, mark()), call);
    return this.#staging.write(path, write, call, (target) => records.withMark(target, mark()));
  }
}
