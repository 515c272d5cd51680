/** What the upload handler and the tus store both do with an upload that a client drives. */
import {
  type CreateUploadOptions,
  type FileStorage,
  type ResumableUpload,
  StorageError,
} from '@larder/file-storage';
import { alreadyExists, hasCode } from '@larder/file-storage/adapter';

/** Parts grow with the size that a client announces, and a server holds them in memory. Up to this they stay at 8 MiB. */
const DEFAULT_MAX_SIZE = 50 * 1024 ** 3;
const NOTE_VERSION = 1;

/** The note that marks an upload as begun by one protocol, with what that must remember. This is a stored format. */
export interface Mark<Contents> {
  readonly name: 'http' | 'tus';
  readonly contents: Contents;
}

export interface MarkedUpload<Contents> {
  readonly upload: ResumableUpload;
  readonly contents: Contents;
}

/** The most bytes that a file may have, by the application's limit and the store's. */
export function sizeLimit(storage: FileStorage, maxSize: number = DEFAULT_MAX_SIZE): number {
  return Math.min(maxSize, storage.capabilities.limits.maxFileSize, Number.MAX_SAFE_INTEGER);
}

export async function beginMarked(
  storage: FileStorage,
  path: string,
  options: CreateUploadOptions,
  mark: Mark<object>,
): Promise<ResumableUpload> {
  // The completion is what enforces the condition. This only spares the client from sending the file in vain.
  if (options.ifNotExists && (await storage.fileExists(path))) throw alreadyExists();
  const upload = await storage.createUpload(path, options);
  try {
    await writeMark(upload, mark);
  } catch (error) {
    await upload.abort().catch(() => {});
    throw error;
  }
  return upload;
}

export function writeMark(upload: ResumableUpload, { name, contents }: Mark<object>): Promise<void> {
  return upload.writeNote(name, JSON.stringify({ version: NOTE_VERSION, ...contents }));
}

/** An upload without the mark is `not-found`, so no client reaches one that other code began on the same storage. */
export async function resumeMarked<Contents>(
  storage: FileStorage,
  id: string,
  name: Mark<Contents>['name'],
): Promise<MarkedUpload<Contents>> {
  const upload = await storage.resumeUpload(id);
  const note = await upload.readNote(name);
  if (!note) throw new StorageError('not-found', 'There is no such upload.');
  const { version, ...contents } = JSON.parse(new TextDecoder().decode(note));
  if (version === NOTE_VERSION) return { upload, contents };
  throw new StorageError('unsupported', 'A newer version of Larder began the upload. Upgrade to resume it.');
}

/**
 * Whether the upload is finished, but its file has since been deleted or replaced. A client that remembers the upload
 * must then send the file again, and not be told that it is already there.
 */
export async function hasLostItsFile(storage: FileStorage, { file }: ResumableUpload): Promise<boolean> {
  if (!file) return false;
  try {
    return (await storage.statFile(file.path)).etag !== file.etag;
  } catch (error) {
    if (hasCode(error, 'not-found')) return true;
    throw error;
  }
}

/** Whether a rule refused the file, such as the types of `validate`. An error that has a cause comes from the provider. */
export function isRefusedByRule(error: unknown): boolean {
  return hasCode(error, 'invalid-argument') && error.cause === undefined;
}
