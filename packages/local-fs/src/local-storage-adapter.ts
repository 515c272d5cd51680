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
import { createDirectory, directoryExists } from './operations/directories.ts';
import { locate } from './operations/locate.ts';
import { moveFile } from './operations/move.ts';
import type { LocalRequest } from './operations/permissions.ts';
import { readFile } from './operations/read.ts';
import { statFile } from './operations/stat.ts';
import { changeVisibility, visibilityOf } from './operations/visibility.ts';
import { writeFile } from './operations/write.ts';
import { type Address, Disk } from './places/disk.ts';
import { checkPath } from './places/keys.ts';
import { within } from './places/place.ts';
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
  #disk: Disk | undefined;

  /** The root is a `file:` URL or a path. A relative path is resolved now, against the working directory. */
  constructor(root: string | URL, options: LocalStorageOptions = {}) {
    this.#settings = readSettings(root, options);
    this.#urls = new ServedUrls(options);
    this.rootHref = pathToFileURL(within(this.#settings.root, '')).href;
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
    return this.#run((disk) => writeFile(disk, path, request, call));
  }

  read(path: string, request: ReadRequest, call: Call): Promise<ReadResult> {
    return this.#run((disk) => readFile(disk, path, request, call));
  }

  stat(path: string, call: Call): Promise<FileRecord | undefined> {
    return this.#run((disk) => statFile(disk, path, call));
  }

  list(prefix: string, request: ListRequest, call: Call): Promise<ListResult> {
    return this.#run((disk) => listPage(disk, prefix, request, call));
  }

  copy(from: string, to: string, request: CopyRequest & LocalRequest, call: Call): Promise<FileRecord> {
    return this.#run(async (disk) =>
      copyFile(await this.#sourceOf(from, request), { disk, path: to }, request, call),
    );
  }

  move(from: string, to: string, request: CopyRequest & LocalRequest, call: Call): Promise<FileRecord> {
    return this.#run(async (disk) =>
      moveFile(await this.#sourceOf(from, request), { disk, path: to }, request, call),
    );
  }

  canCopyFrom(source: StorageAdapter): boolean {
    return #settings in source;
  }

  delete(targets: readonly DeleteTarget[], call: Call): Promise<DeleteFailure[]> {
    return this.#run((disk) => deleteKeys(disk, targets, call));
  }

  locate(pathOrPrefix: string): Promise<string> {
    return this.#run((disk) => locate(disk, pathOrPrefix));
  }

  createDirectory(prefix: string, visibility: Visibility | undefined): Promise<void> {
    return this.#run((disk) => createDirectory(disk, prefix, visibility));
  }

  directoryExists(prefix: string): Promise<boolean> {
    return this.#run((disk) => directoryExists(disk, prefix));
  }

  deleteDirectory(prefix: string, call: Call): Promise<DeleteFailure[]> {
    return this.#run((disk) => deleteTree(disk, prefix, call));
  }

  visibility(path: string): Promise<Visibility> {
    return this.#run((disk) => visibilityOf(disk, path));
  }

  changeVisibility(path: string, visibility: Visibility, call: Call): Promise<void> {
    return this.#run((disk) => changeVisibility(disk, path, visibility, call));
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

  async #sourceOf(path: string, request: CopyRequest): Promise<Address> {
    const source = (request.sourceAdapter ?? this) as LocalStorageAdapter;
    return { disk: await source.#openDisk(), path };
  }

  async #openDisk(): Promise<Disk> {
    const host = await thisHost();
    this.#disk ??= new Disk(this.#settings, host);
    return this.#disk;
  }

  async #run<T>(operation: (disk: Disk) => Promise<T>): Promise<T> {
    try {
      return await operation(this.#disk ?? (await this.#openDisk()));
    } catch (error) {
      return classify(error);
    }
  }
}
