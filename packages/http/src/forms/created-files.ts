import { type FileInfo, type FileStorage, StorageError, type WriteOptions } from '@larder/file-storage';
import { hasCode, quote } from '@larder/file-storage/adapter';

export interface Written {
  readonly file: FileInfo;
  /** No file was at that path before. It is false whenever that is not known. */
  readonly created: boolean;
}

/** Writes a file, and finds out whether that created it. Only then may a failed request remove it again. */
export async function writeTracked(
  storage: FileStorage,
  path: string,
  contents: AsyncIterable<Uint8Array>,
  options: WriteOptions,
  maxSize: number,
): Promise<Written> {
  const { atomicWrites, attributes, writeIfNotExists, layers, limits } = storage.capabilities;
  // Credentials that may write but not read leave the answer unknown.
  const isFree = async () => !(await storage.fileExists(path).catch(() => true));

  if (!options.ifNotExists && (options.ifMatch !== undefined || !(await isFree()))) {
    if (!atomicWrites) throw cannotReplace(path);
    return { file: await storage.write(path, contents, options), created: false };
  }

  // A client's second try has the same bytes, and on S3 the same etag. This time, to the millisecond, tells them apart.
  const stamped = { ...options, lastModified: options.lastModified ?? (attributes ? Date.now() : undefined) };
  // `partition` would apply the condition to another path than the one that was found free.
  const canHoldFree =
    writeIfNotExists && maxSize <= limits.maxConditionalWriteSize && !layers.includes('partition');
  if (options.ifNotExists || canHoldFree)
    return { file: await storage.write(path, contents, { ...stamped, ifNotExists: true }), created: true };

  // With no condition to rely on, the next best is to look again just before the commit.
  let stillFree = false;
  async function* thenLookAgain(): AsyncGenerator<Uint8Array> {
    yield* contents;
    stillFree = await isFree();
  }
  const file = await storage.write(path, thenLookAgain(), stamped);
  return { file, created: stillFree && storage.href(file.path) === storage.href(path) };
}

/** Deletes the version that `file` describes. If someone has replaced it since, their file stays. */
export async function deleteVersion(storage: FileStorage, file: FileInfo): Promise<void> {
  try {
    const { etag, lastModifiedMs } = await storage.statFile(file.path);
    if (etag !== file.etag || lastModifiedMs !== file.lastModifiedMs) return;
    await storage.deleteFile(file.path, storage.capabilities.conditionalDeletes ? { ifMatch: etag } : {});
  } catch (error) {
    if (!hasCode(error, 'not-found', 'precondition-failed')) throw error;
  }
}

function cannotReplace(path: string): StorageError {
  return new StorageError(
    'unsupported',
    `The writes of this storage are not atomic, so an upload that broke off would destroy ${quote(path)}. Add the plugin atomicWrite().`,
  );
}
