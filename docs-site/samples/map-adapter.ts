import {
  type Call,
  type Capabilities,
  type CopyRequest,
  checkReadConditions,
  chunksOf,
  compareKeys,
  type DeleteFailure,
  type DeleteTarget,
  defineCapabilities,
  type FileRecord,
  fileNotFound,
  type ListRequest,
  type ListResult,
  type ReadResult,
  type StorageAdapter,
  type WriteRequest,
} from '@larder/file-storage/adapter';

interface Stored {
  readonly file: FileRecord;
  readonly bytes: Uint8Array;
}

export class MapAdapter implements StorageAdapter {
  readonly capabilities: Capabilities = defineCapabilities({ atomicWrites: true });
  readonly rootHref: string = `map://${crypto.randomUUID()}/`;
  readonly #files = new Map<string, Stored>();

  async write(path: string, request: WriteRequest, call: Call): Promise<FileRecord> {
    const copies: Buffer[] = [];
    for await (const chunk of chunksOf(request.body)) copies.push(Buffer.from(chunk));
    await request.beforeCommit?.();
    call.throwIfAborted();
    return this.#put(path, Buffer.concat(copies), request.attributes.mimeType);
  }

  async read(path: string): Promise<ReadResult> {
    const { file, bytes } = this.#get(path);
    return { file, body: Buffer.from(bytes) };
  }

  async stat(path: string): Promise<FileRecord | undefined> {
    return this.#files.get(path)?.file;
  }

  // Keys deeper than a shallow listing asks for are fine: the core folds them into directories.
  async list(prefix: string, { limit = 1000, cursor = '' }: ListRequest): Promise<ListResult> {
    const keys = [...this.#files.keys()]
      .filter((key) => key.startsWith(prefix) && compareKeys(key, cursor) > 0)
      .sort(compareKeys);
    const entries = keys.slice(0, limit).map((key) => ({ ...this.#get(key).file, key }));
    return { entries, cursor: keys.length > limit ? keys[limit - 1] : undefined };
  }

  async copy(from: string, to: string, request: CopyRequest): Promise<FileRecord> {
    const { file, bytes } = this.#get(from);
    checkReadConditions({ ifMatch: request.source.etag }, file.etag);
    return this.#put(to, bytes, request.attributes.mimeType);
  }

  async delete(targets: readonly DeleteTarget[]): Promise<DeleteFailure[]> {
    for (const { key } of targets) this.#files.delete(key);
    return [];
  }

  #get(path: string): Stored {
    const stored = this.#files.get(path);
    if (!stored) throw fileNotFound();
    return stored;
  }

  #put(path: string, bytes: Uint8Array, mimeType: string): FileRecord {
    const etag = crypto.randomUUID();
    const file = { path, size: bytes.length, lastModifiedMs: Date.now(), etag, mimeType, metadata: {} };
    this.#files.set(path, { file, bytes });
    return file;
  }
}
