import { randomUUID } from 'node:crypto';
import {
  type Call,
  type Capabilities,
  type CopyRequest,
  checkReadConditions,
  compareKeys,
  type DeleteFailure,
  type DeleteTarget,
  defineCapabilities,
  type FileRecord,
  fileNotFound,
  type ListedKey,
  type ListRequest,
  type ListResult,
  RESERVED_NAME,
  type ReadRequest,
  type ReadResult,
  type StorageAdapter,
  type TargetRequest,
  toStorageError,
  type WriteRequest,
} from '@larder/file-storage/adapter';
import type { DiskDriver, FileMetadata } from '../types.ts';
import { DriverHrefs } from './hrefs.ts';
import { orNull } from './or-null.ts';
import { checkKept, hasMetadata, isPlainCopy, toPutOptions, toRecord } from './records.ts';
import { checkSettings, type DiskDriverOptions } from './settings.ts';
import { toDownload, withUploadStream } from './streams.ts';

/** Two adapters on one driver share its places. */
const identities = new WeakMap<DiskDriver, string>();

/** Makes a Larder adapter of a custom driver. The interface has no ranges, conditions or visibility, so it claims none. */
export class DiskDriverAdapter implements StorageAdapter {
  readonly capabilities: Capabilities;
  readonly rootHref: string;
  readonly driver: DiskDriver;
  /** @internal */
  readonly hrefs: DriverHrefs;

  constructor(driver: DiskDriver, options: DiskDriverOptions = {}) {
    checkSettings(driver, options);
    const { root, atomicWrites = false } = options;
    if (!identities.has(driver)) identities.set(driver, randomUUID());
    this.driver = driver;
    this.hrefs = new DriverHrefs(driver, root ?? '');
    this.rootHref = root ?? `driver://${identities.get(driver)}/`;
    const attributes = driver.capabilities?.metadata !== false;
    this.capabilities = defineCapabilities({ atomicWrites, attributes, limits: { deleteBatchSize: 16 } });
  }

  async write(path: string, request: WriteRequest, call: Call): Promise<FileRecord> {
    const stored = this.capabilities.attributes
      ? toPutOptions(request)
      : { type: request.attributes.mimeType };
    const options = { ...stored, size: request.size, signal: call.signal };
    const address = this.hrefs.addressOf(path);
    const file = await withUploadStream(request, call, (stream) => this.driver.put(address, stream, options));
    // Some drivers answer a put with less than they keep.
    const kept = hasMetadata(file) ? file : await this.#describe(path);
    checkKept(kept, request);
    return this.#recordOf(path, kept);
  }

  async read(path: string, _request?: ReadRequest, call?: Call): Promise<ReadResult> {
    const found = await orNull(this.driver.get(this.hrefs.addressOf(path), { signal: call?.signal }));
    if (!found) throw fileNotFound();
    return { file: this.#recordOf(path, found[1]), ...toDownload(found[0]) };
  }

  async stat(path: string, call?: Call): Promise<FileRecord | undefined> {
    const file = await orNull(this.driver.metadata(this.hrefs.addressOf(path), { signal: call?.signal }));
    return file ? this.#recordOf(path, file) : undefined;
  }

  /** One page holds it all, since a driver has neither an order nor a cursor. */
  async list(prefix: string, { deep, namesOnly }: ListRequest, call: Call): Promise<ListResult> {
    const entries = new Map<string, ListedKey>();
    const options = { recursive: true, signal: call.signal };
    for await (const original of this.driver.list(this.hrefs.listingOf(prefix), options)) {
      call.throwIfAborted();
      call.keepAlive();
      const path = await this.hrefs.pathOf(original.href);
      if (!path.startsWith(prefix)) continue;
      const key = deep ? path : path.slice(0, path.indexOf('/', prefix.length) + 1 || undefined);
      if (key !== path || namesOnly) entries.set(key, { key, original: key === path ? original : undefined });
      else {
        const record = original.metadata ? toRecord(path, original) : await this.stat(path, call);
        if (record) entries.set(key, { key, ...record, original });
      }
    }
    return { entries: [...entries.values()].sort((a, b) => compareKeys(a.key, b.key)) };
  }

  copy(from: string, to: string, request: CopyRequest, call: Call): Promise<FileRecord> {
    return this.#transfer('copy', [from, to], request, call);
  }

  move(from: string, to: string, request: CopyRequest, call: Call): Promise<FileRecord> {
    return this.#transfer('move', [from, to], request, call);
  }

  async delete(targets: readonly DeleteTarget[], call?: Call): Promise<DeleteFailure[]> {
    const outcomes = targets.map(async ({ key }) => {
      try {
        await orNull(this.driver.delete(this.hrefs.addressOf(key), { signal: call?.signal }));
        return [];
      } catch (error) {
        return [{ key, error: toStorageError(error) }];
      }
    });
    return (await Promise.all(outcomes)).flat();
  }

  async locate(pathOrPrefix: string): Promise<string> {
    return `driver://${identities.get(this.driver)}/${this.hrefs.addressOf(pathOrPrefix)}`;
  }

  async #transfer(
    kind: 'copy' | 'move',
    [from, to]: readonly [string, string],
    request: CopyRequest,
    call: Call,
  ): Promise<FileRecord> {
    const source = await this.#describe(from);
    checkReadConditions({ ifMatch: request.source.etag }, toRecord(from, source).etag);
    if (from === to || !isPlainCopy(source, request)) {
      const record = await this.#rewrite(from, to, request, call);
      if (kind === 'move') await this.driver.delete(this.hrefs.addressOf(from), {});
      return record;
    }
    await this.driver[kind](this.hrefs.addressOf(from), this.hrefs.addressOf(to), { signal: call.signal });
    return this.#arrived(to, request);
  }

  async #rewrite(from: string, to: string, request: CopyRequest, call: Call): Promise<FileRecord> {
    const { file, body, close } = await this.read(from, undefined, call);
    try {
      checkReadConditions({ ifMatch: request.source.etag }, file.etag);
      const rewritten = { ...request, body, size: file.size };
      if (this.capabilities.atomicWrites) return await this.write(to, rewritten, call);
      return await this.#writeBeside(to, rewritten, call);
    } finally {
      close?.();
    }
  }

  /** A `put` that fails midway would leave a part of the file, and one onto its own source would empty that. */
  async #writeBeside(path: string, request: WriteRequest, call: Call): Promise<FileRecord> {
    const hidden = `${path.slice(0, path.lastIndexOf('/') + 1)}${RESERVED_NAME}-copy-${randomUUID()}`;
    try {
      await this.write(hidden, request, call);
      await this.driver.move(this.hrefs.addressOf(hidden), this.hrefs.addressOf(path), {});
    } catch (error) {
      await this.delete([{ key: hidden }]);
      throw error;
    }
    return this.#arrived(path, request);
  }

  async #arrived(path: string, request: TargetRequest): Promise<FileRecord> {
    const file = await this.#describe(path);
    checkKept(file, request);
    return this.#recordOf(path, file);
  }

  async #describe(path: string): Promise<FileMetadata> {
    const file = await orNull(this.driver.metadata(this.hrefs.addressOf(path), {}));
    if (!file) throw fileNotFound();
    return file;
  }

  #recordOf(path: string, file: FileMetadata): FileRecord {
    this.hrefs.learn(path, file);
    return toRecord(path, file);
  }
}
