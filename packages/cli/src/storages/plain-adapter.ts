import { join } from 'node:path';
import type { Visibility } from '@larder/file-storage';
import {
  type Call,
  type Capabilities,
  type CopyRequest,
  defineCapabilities,
  type FileAttributes,
  type FileRecord,
  isPluginMark,
  type KeyInAdapter,
  mimeTypeOfPath,
  type StorageAdapter,
  UNKNOWN_MIME_TYPE,
  type WriteRequest,
} from '@larder/file-storage/adapter';
import { type LocalRequest, LocalStorageAdapter } from '@larder/local-fs';
import type { TransferKind } from '../transfers/transfer.ts';
import { makeDirectoryLike, NEW_DIRECTORY_MODE, permissionsFor } from './permissions.ts';

export interface PlainOptions {
  /** The transfer that writes here. A move and a sync keep more of a local source than a copy does. */
  readonly kind?: TransferKind;
  /** The local directory that is being copied here. New directories take their modes from it. */
  readonly original?: string;
  /** Called when a file is stored without the Content-Encoding that it had. */
  readonly onEncodingLost?: () => void;
}

/**
 * The disk adapter for a plain path, which writes files as `cp` and `mv` do. A file's mode comes from the umask, the
 * file that it replaces or its source, and says nothing about visibility. It gets a sidecar only if it needs one.
 */
export class PlainAdapter extends LocalStorageAdapter {
  declare readonly capabilities: Capabilities;
  readonly #root: string;
  readonly #options: PlainOptions;

  constructor(root: string, options: PlainOptions) {
    super(root, { directoryModes: { public: NEW_DIRECTORY_MODE } });
    this.capabilities = defineCapabilities({ visibility: 'none' }, (this as StorageAdapter).capabilities);
    this.#root = root;
    this.#options = options;
  }

  override async write(path: string, request: WriteRequest, call: Call): Promise<FileRecord> {
    const { kind, onEncodingLost } = this.#options;
    const attributes = needsSidecar(request.attributes, kind)
      ? request.attributes
      : { mimeType: impliedType(path), metadata: {} };
    const permissions = await permissionsFor(join(this.#root, path));
    const file = await super.write(path, { ...request, attributes, permissions }, call);
    const { contentEncoding = 'identity' } = request.attributes;
    if (contentEncoding !== 'identity' && !file.contentEncoding) onEncodingLost?.();
    return file;
  }

  override canCopyFrom(source: StorageAdapter): boolean {
    return #root in source;
  }

  override canMoveFrom(source: StorageAdapter): boolean {
    return #root in source;
  }

  override async copy(from: string, to: string, request: CopyRequest, call: Call): Promise<FileRecord> {
    return super.copy(from, to, await this.#prepare(from, to, request), call);
  }

  override async move(from: string, to: string, request: CopyRequest, call: Call): Promise<FileRecord> {
    return super.move(from, to, await this.#prepare(from, to, request), call);
  }

  override async createDirectory(
    prefix: string,
    visibility: Visibility | undefined,
    call?: Call,
    original?: KeyInAdapter,
  ): Promise<void> {
    await this.#makeLikeOriginal(prefix, original && this.#pathIn(original.adapter, original.key));
    await super.createDirectory(prefix, visibility, call, original);
  }

  /** Makes the target's directory, and adds to the request what the file keeps of its local source. */
  async #prepare(from: string, to: string, request: CopyRequest): Promise<CopyRequest & LocalRequest> {
    const { kind = 'copy' } = this.#options;
    await this.#makeLikeOriginal(to.slice(0, to.lastIndexOf('/') + 1));
    const { attributes, lastModifiedMs, source } = request;
    // A type that only the old extension implied is dropped, so that a new extension does not cause a sidecar.
    const mimeType = attributes.mimeType === impliedType(from) ? impliedType(to) : attributes.mimeType;
    return {
      ...request,
      attributes: { ...attributes, mimeType },
      lastModifiedMs: lastModifiedMs ?? (kind === 'copy' ? undefined : source.lastModifiedMs),
      permissions: await permissionsFor(join(this.#root, to), {
        path: this.#pathIn(request.sourceAdapter ?? this, from),
        kind,
      }),
    };
  }

  #pathIn(adapter: StorageAdapter, key: string): string {
    return join((adapter as PlainAdapter).#root, key);
  }

  async #makeLikeOriginal(prefix: string, givenOriginal?: string): Promise<void> {
    const { original, kind = 'copy' } = this.#options;
    const path = givenOriginal ?? (original && join(original, prefix));
    // `directoryExists` also refuses a path that leads out of the root, before anything is made there.
    if (!path || (await this.directoryExists(prefix))) return;
    // The library makes a moved directory's parents itself, from the top down.
    const depth = givenOriginal ? 0 : prefix.split('/').length - 1;
    await makeDirectoryLike(join(this.#root, prefix), { path, kind }, depth);
  }
}

/** A move deletes its source, so it keeps all metadata and headers. A copy keeps them only if a plugin needs them. */
function needsSidecar(
  { mimeType: _, metadata, ...headers }: FileAttributes,
  kind: TransferKind | undefined,
): boolean {
  if (kind === 'move') return Object.keys(metadata).length > 0 || Object.values(headers).some(Boolean);
  return Object.keys(metadata).some(isPluginMark);
}

function impliedType(path: string): string {
  return mimeTypeOfPath(path) ?? UNKNOWN_MIME_TYPE;
}
