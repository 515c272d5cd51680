import { pathToFileURL } from 'node:url';
import type { PreparedUpload, Visibility } from '@larder/file-storage';
import {
  type Call,
  type Capabilities,
  type CopyRequest,
  type DeleteFailure,
  type DeleteTarget,
  type DownloadUrlRequest,
  defineCapabilities,
  type FileRecord,
  type KeyInAdapter,
  type ListRequest,
  type ListResult,
  type ReadRequest,
  type ReadResult,
  ServedUrls,
  type StorageAdapter,
  type UploadUrlRequest,
  type UrlGrant,
  type WriteRequest,
} from '@larder/file-storage/adapter';
import { listPage } from './listing/list.ts';
import { copyFile } from './operations/copy.ts';
import { deleteKeys } from './operations/delete.ts';
import { deleteTree } from './operations/delete-tree.ts';
import { createDirectory, createDirectoryLike, directoryExists } from './operations/directories.ts';
import { locate } from './operations/locate.ts';
import { moveFile } from './operations/move.ts';
import type { LocalRequest } from './operations/permissions.ts';
import { readFile } from './operations/read.ts';
import { isLink, renameEntry } from './operations/rename.ts';
import { statFile } from './operations/stat.ts';
import { changeVisibility, visibilityOf } from './operations/visibility.ts';
import { writeFile } from './operations/write.ts';
import { joinPath } from './paths/file-path.ts';
import { checkPath } from './paths/keys.ts';
import { type PathInRoot, Root } from './paths/root.ts';
import { type LocalStorageOptions, readSettings, type Settings } from './settings.ts';
import { IS_WINDOWS } from './system/calls.ts';
import { classify } from './system/failures.ts';
import { thisHost } from './system/host.ts';

/**
 * Keeps plain files under a directory, which is made by the first write. Other programs may read and add files there.
 *
 * Conditions hold among all processes that write through this adapter. Attributes that a file's name does not imply
 * go in a `.larder-fs` folder beside it, so copy that with the files.
 *
 * A symbolic link that stays inside the root is read through. A write or a delete of its own name replaces or removes
 * the link alone, and a deep listing does not descend through it. Listings leave out broken links and special files.
 */
export class LocalStorageAdapter implements StorageAdapter {
  readonly capabilities: Capabilities;
  readonly rootHref: string;
  readonly #settings: Settings;
  readonly #urls: ServedUrls;
  #root: Root | undefined;

  /** The root is a `file:` URL or a path. A relative path is resolved now, against the working directory. */
  constructor(root: string | URL, options: LocalStorageOptions = {}) {
    this.#settings = readSettings(root, options);
    this.#urls = new ServedUrls(options);
    this.rootHref = pathToFileURL(joinPath(this.#settings.root, '')).href;
    this.capabilities = defineCapabilities({
      atomicWrites: true,
      ranges: true,
      conditionalReads: true,
      writeIfNotExists: true,
      writeIfMatch: true,
      conditionalCopies: true,
      conditionalDeletes: true,
      attributes: true,
      directories: 'real',
      // Windows has access lists, which a mode does not reach.
      visibility: IS_WINDOWS ? 'none' : 'per-file',
      ...this.#urls.capabilities,
    });
  }

  write(path: string, request: WriteRequest & LocalRequest, call: Call): Promise<FileRecord> {
    return this.#run(call, (root) => writeFile(root, path, request, call));
  }

  read(path: string, request: ReadRequest, call: Call): Promise<ReadResult> {
    return this.#run(call, (root) => readFile(root, path, request, call));
  }

  stat(path: string, call: Call): Promise<FileRecord | undefined> {
    return this.#run(call, (root) => statFile(root, path, call));
  }

  list(prefix: string, request: ListRequest, call: Call): Promise<ListResult> {
    return this.#run(call, (root) => listPage(root, prefix, request, call));
  }

  copy(from: string, to: string, request: CopyRequest & LocalRequest, call: Call): Promise<FileRecord> {
    return this.#run(call, async (root) =>
      copyFile(await this.#sourceOf(call, from, request.sourceAdapter), { root, path: to }, request, call),
    );
  }

  move(from: string, to: string, request: CopyRequest & LocalRequest, call: Call): Promise<FileRecord> {
    return this.#run(call, async (root) =>
      moveFile(await this.#sourceOf(call, from, request.sourceAdapter), { root, path: to }, request, call),
    );
  }

  canCopyFrom(source: StorageAdapter): boolean {
    return #settings in source;
  }

  canMoveFrom(source: StorageAdapter): boolean {
    return #settings in source;
  }

  rename({ adapter, key }: KeyInAdapter, to: string, call?: Call): Promise<boolean> {
    return this.#run(call, async (root) =>
      renameEntry(await this.#sourceOf(call, key, adapter), { root, path: to }),
    );
  }

  isLink(pathOrPrefix: string, call?: Call): Promise<boolean> {
    return this.#run(call, (root) => isLink({ root, path: pathOrPrefix }));
  }

  delete(targets: readonly DeleteTarget[], call: Call): Promise<DeleteFailure[]> {
    return this.#run(call, (root) => deleteKeys(root, targets, call));
  }

  locate(pathOrPrefix: string): Promise<string> {
    return this.#run(undefined, (root) => locate(root, pathOrPrefix));
  }

  createDirectory(
    prefix: string,
    visibility: Visibility | undefined,
    call?: Call,
    original?: KeyInAdapter,
  ): Promise<void> {
    return this.#run(call, async (root) =>
      original
        ? createDirectoryLike(await this.#sourceOf(call, original.key, original.adapter), root, prefix)
        : createDirectory(root, prefix, visibility),
    );
  }

  directoryExists(prefix: string, call?: Call): Promise<boolean> {
    return this.#run(call, (root) => directoryExists(root, prefix));
  }

  deleteDirectory(prefix: string, call: Call): Promise<DeleteFailure[]> {
    return this.#run(call, (root) => deleteTree(root, prefix, call));
  }

  visibility(path: string, call?: Call): Promise<Visibility> {
    return this.#run(call, (root) => visibilityOf(root, path));
  }

  changeVisibility(path: string, visibility: Visibility, call: Call): Promise<void> {
    return this.#run(call, (root) => changeVisibility(root, path, visibility, call));
  }

  async publicUrl(path: string): Promise<string> {
    checkPath(path);
    return this.#urls.publicUrl(path);
  }

  async temporaryUrl(path: string, request: DownloadUrlRequest): Promise<string> {
    checkPath(path);
    return this.#urls.temporaryUrl(path, request);
  }

  async prepareUpload(path: string, request: UploadUrlRequest): Promise<PreparedUpload> {
    checkPath(path);
    return this.#urls.prepareUpload(path, request);
  }

  async verifyUrl(method: 'GET' | 'PUT', url: URL): Promise<UrlGrant | undefined> {
    return this.#urls.verifyUrl(method, url);
  }

  async #sourceOf(call: Call | undefined, path: string, adapter: StorageAdapter = this): Promise<PathInRoot> {
    return { root: (await (adapter as LocalStorageAdapter).#openRoot()).withScopes(call?.scopes), path };
  }

  async #openRoot(): Promise<Root> {
    const host = await thisHost();
    this.#root ??= new Root(this.#settings, host);
    return this.#root;
  }

  async #run<T>(call: Call | undefined, operation: (root: Root) => Promise<T>): Promise<T> {
    try {
      return await operation((this.#root ?? (await this.#openRoot())).withScopes(call?.scopes));
    } catch (error) {
      return classify(error);
    }
  }
}
