import { chunksOf } from '../../adapter-kit/chunks.ts';
import { UNKNOWN_MIME_TYPE } from '../../basics/attributes/mime-types.ts';
import { hasCode } from '../../basics/errors/classify.ts';
import type { FileRecord } from '../../basics/file-record.ts';
import { RESERVED_NAME } from '../../basics/paths/reserved-name.ts';
import type { Call } from '../../contract/call.ts';
import type { ListedKey, TargetRequest, WriteRequest } from '../../contract/requests.ts';
import type { StorageAdapter } from '../../contract/storage-adapter.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import type { Scope } from '../../runtime/scope.ts';
import { Deleter } from '../delete/deleter.ts';
import { rawPagesOf } from '../list/pages.ts';
import { formatRecord, parseRecord, type UploadRecord } from './record.ts';

/** At the adapter's root whatever the scope, so that one listing finds every upload and no directory job meets one. */
export const UPLOADS_PREFIX: string = `${RESERVED_NAME}-uploads/`;
export const RECORD = 'record.json';

/** How to store a hidden file of an upload: never more openly than the file that it will become. */
export function pieceRequest({ key, target }: UploadRecord): TargetRequest {
  return {
    attributes: { mimeType: UNKNOWN_MIME_TYPE, metadata: {} },
    visibility: target.visibility === 'private' ? 'private' : undefined,
    pieceOf: { path: key, mimeType: target.attributes.mimeType },
  };
}

/** The hidden files of one upload. They pass through the storage's plugins, as any file does. */
export class UploadFolder {
  readonly scope: Scope;
  readonly id: string;
  readonly prefix: string;

  constructor(scope: Scope, id: string) {
    this.scope = scope;
    this.id = id;
    this.prefix = `${UPLOADS_PREFIX}${id}/`;
  }

  async readRecord(call: Call, adapter?: StorageAdapter): Promise<UploadRecord | undefined> {
    const bytes = await this.read(RECORD, call, adapter);
    return bytes && parseRecord(bytes);
  }

  async writeRecord(record: UploadRecord, call: Call): Promise<void> {
    await this.write(RECORD, record, { body: formatRecord(record) }, call);
  }

  async read(
    name: string,
    call: Call,
    adapter: StorageAdapter = this.scope.adapter,
  ): Promise<Buffer | undefined> {
    try {
      const { body, close } = await adapter.read(this.prefix + name, {}, call);
      try {
        const chunks: Uint8Array[] = [];
        for await (const chunk of chunksOf(body)) {
          call.keepAlive();
          chunks.push(chunk);
        }
        return Buffer.concat(chunks);
      } finally {
        close?.();
      }
    } catch (error) {
      if (hasCode(error, 'not-found')) return undefined;
      throw error;
    }
  }

  write(
    name: string,
    record: UploadRecord,
    contents: Pick<WriteRequest, 'body' | 'size' | 'ifNotExists'>,
    call: Call,
  ): Promise<FileRecord> {
    const { body } = contents;
    const size = ArrayBuffer.isView(body) ? body.length : contents.size;
    call.keepAlive(size);
    const request = { ...pieceRequest(record), ...contents, size, onProgress: () => call.keepAlive() };
    return this.scope.adapter.write(this.prefix + name, request, call);
  }

  /** The keys are relative to the folder. */
  async list(call: ActiveCall, namesOnly = false): Promise<ListedKey[]> {
    const entries: ListedKey[] = [];
    for await (const page of rawPagesOf({ scope: this.scope, key: this.prefix }, namesOnly, call)) {
      for (const entry of page) entries.push({ ...entry, key: entry.key.slice(this.prefix.length) });
    }
    return entries;
  }

  delete(names: readonly string[], call: ActiveCall): Promise<void> {
    return this.#deleteKeys(
      names.map((name) => this.prefix + name),
      call,
    );
  }

  /** Deletes all in the folder, and on a disk the folder too. */
  async remove(call: ActiveCall): Promise<void> {
    const keys = (await this.list(call, true)).map(({ key }) => this.prefix + key);
    const folders = this.scope.capabilities.directories === 'real' ? [UPLOADS_PREFIX, this.prefix] : [];
    await this.#deleteKeys([...folders, ...keys], call);
  }

  #deleteKeys(keys: readonly string[], call: ActiveCall): Promise<void> {
    const deleter = new Deleter(this.scope, call);
    return deleter.run(() => deleter.add(keys));
  }
}
