import { constants } from 'node:buffer';
import { randomUUID } from 'node:crypto';
import type { PreparedUpload, Visibility } from '@larder/file-storage';
import {
  type Call,
  type Capabilities,
  type CopyRequest,
  checkReadConditions,
  checkSettings,
  checkWriteConditions,
  type DeleteFailure,
  type DeleteTarget,
  type DownloadUrlRequest,
  defineCapabilities,
  type FileRecord,
  fileNotFound,
  type ListRequest,
  type ListResult,
  type ReadRequest,
  type ReadResult,
  resolveRange,
  ServedUrls,
  type StorageAdapter,
  type TargetRequest,
  UNKNOWN_MIME_TYPE,
  type UploadUrlRequest,
  type UrlGrant,
  versionMismatch,
  type WriteRequest,
} from '@larder/file-storage/adapter';
import { listFiles } from './list-files.ts';
import { collect, copyBytes, copyRecord, type MemoryFile, streamOf, timeAfter } from './memory-file.ts';
import { type InMemoryStorageOptions, RULES, uniqueName } from './options.ts';
import { SortedMap } from './sorted-map.ts';

/** Keeps files in memory, by the rules of a cloud: flat keys, pages, and conditions. It shares no buffer with a caller. */
export class InMemoryStorageAdapter implements StorageAdapter {
  readonly capabilities: Capabilities;
  readonly rootHref: string;
  readonly #files = new SortedMap<MemoryFile>();
  readonly #urls: ServedUrls;
  #writes = 0;
  #randomId: string | undefined;

  constructor(options: InMemoryStorageOptions = {}) {
    checkSettings(options, RULES);
    this.rootHref = `memory://${options.name ?? uniqueName()}/`;
    this.#urls = new ServedUrls(options);
    this.capabilities = defineCapabilities({
      atomicWrites: true,
      ranges: true,
      conditionalReads: true,
      writeIfNotExists: true,
      writeIfMatch: true,
      conditionalCopies: true,
      conditionalDeletes: true,
      attributes: true,
      directories: 'markers',
      visibility: 'per-file',
      ...this.#urls.capabilities,
      limits: { maxFileSize: constants.MAX_LENGTH },
    });
  }

  /** Forgets every file. */
  clear(): void {
    this.#files.clear();
  }

  async write(path: string, request: WriteRequest, call: Call): Promise<FileRecord> {
    const bytes = await collect(request, call);
    await request.beforeCommit?.();
    call.throwIfAborted();
    return this.#commit(path, bytes, request);
  }

  async read(path: string, request: ReadRequest): Promise<ReadResult> {
    const file = this.#find(path);
    checkReadConditions(request, file.record.etag);
    const span = resolveRange(request.range, file.bytes.length);
    const body = span.length <= (request.bufferUpTo ?? 0) ? copyBytes(file, span) : streamOf(file, span);
    return { file: copyRecord(file), body };
  }

  async stat(path: string): Promise<FileRecord | undefined> {
    const file = this.#files.get(path);
    return file && copyRecord(file);
  }

  async list(prefix: string, request: ListRequest): Promise<ListResult> {
    return listFiles(this.#files, prefix, request);
  }

  async copy(from: string, to: string, request: CopyRequest): Promise<FileRecord> {
    return this.#commit(to, this.#findVersion(from, request.source.etag).bytes, request);
  }

  async move(from: string, to: string, request: CopyRequest): Promise<FileRecord> {
    const { bytes, visibility } = this.#findVersion(from, request.source.etag);
    // The file may have been made private since the core read its visibility.
    const staysPrivate = request.inheritsVisibility && visibility === 'private';
    const record = this.#commit(to, bytes, staysPrivate ? { ...request, visibility } : request);
    if (from !== to) this.#files.delete(from);
    return record;
  }

  async delete(targets: readonly DeleteTarget[]): Promise<DeleteFailure[]> {
    const failures: DeleteFailure[] = [];
    for (const { key, ifMatch } of targets) {
      const etag = this.#files.get(key)?.record.etag;
      if (ifMatch === undefined || etag === undefined || etag === ifMatch) this.#files.delete(key);
      else failures.push({ key, error: versionMismatch() });
    }
    return failures;
  }

  async locate(pathOrPrefix: string): Promise<string> {
    return `memory://${this.#id}/${pathOrPrefix}`;
  }

  async createDirectory(prefix: string): Promise<void> {
    this.#commit(prefix, new Uint8Array(0), { attributes: { mimeType: UNKNOWN_MIME_TYPE, metadata: {} } });
  }

  async visibility(path: string): Promise<Visibility> {
    return this.#find(path).visibility;
  }

  async changeVisibility(path: string, visibility: Visibility): Promise<void> {
    this.#files.set(path, { ...this.#find(path), visibility });
  }

  async publicUrl(path: string): Promise<string> {
    return this.#urls.publicUrl(path);
  }

  async temporaryUrl(path: string, request: DownloadUrlRequest): Promise<string> {
    return this.#urls.temporaryUrl(path, request);
  }

  async prepareUpload(path: string, request: UploadUrlRequest): Promise<PreparedUpload> {
    return this.#urls.prepareUpload(path, request);
  }

  async verifyUrl(method: 'GET' | 'PUT', url: URL): Promise<UrlGrant | undefined> {
    return this.#urls.verifyUrl(method, url);
  }

  /** It is made on first use, because Cloudflare Workers allow no random values while a module loads. */
  get #id(): string {
    this.#randomId ??= randomUUID();
    return this.#randomId;
  }

  #find(path: string): MemoryFile {
    const file = this.#files.get(path);
    if (!file) throw fileNotFound();
    return file;
  }

  #findVersion(path: string, etag: string): MemoryFile {
    const file = this.#find(path);
    checkReadConditions({ ifMatch: etag }, file.record.etag);
    return file;
  }

  /** Synchronous, so that nothing comes between the condition and the change. */
  #commit(path: string, bytes: Uint8Array, request: TargetRequest): FileRecord {
    const previous = this.#files.get(path)?.record;
    checkWriteConditions(request, previous?.etag);
    const { attributes, lastModifiedMs = timeAfter(previous), visibility = 'private' } = request;
    const etag = `${this.#id.slice(-12)}-${(++this.#writes).toString(36)}`;
    const record = {
      ...attributes,
      metadata: { ...attributes.metadata },
      path,
      size: bytes.length,
      lastModifiedMs,
      etag,
    };
    const file = { record, bytes, visibility };
    this.#files.set(path, file);
    return copyRecord(file);
  }
}
