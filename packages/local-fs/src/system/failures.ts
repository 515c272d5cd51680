import { StorageError } from '@larder/file-storage';
import { toStorageError } from '@larder/file-storage/adapter';

const PATH_MAX = process.platform === 'linux' ? 4096 : process.platform === 'win32' ? 32_767 : 1024;

/** The errors by which a volume, or Node's permission model, refuses to set a mode, a time or an owner. */
export const UNSUPPORTED: readonly string[] = ['EPERM', 'EACCES', 'ENOTSUP', 'ENOSYS', 'ERR_ACCESS_DENIED'];

export function failedWith(error: unknown, ...codes: string[]): boolean {
  return codes.includes((error as NodeJS.ErrnoException | undefined)?.code as string);
}

/** Whether the error means that nothing is at the path, or that nothing can be. */
export function isMissing(error: unknown): boolean {
  if (!failedWith(error, 'ENAMETOOLONG')) return failedWith(error, 'ENOENT', 'ENOTDIR', 'ELOOP');
  // No file has too long a name, but one can lie deeper than a whole path may reach.
  return !exceedsPathLimit((error as NodeJS.ErrnoException).path ?? '');
}

/** Whether the system would refuse the path, with so many bytes added, for its length as a whole. */
export function exceedsPathLimit(path: string, extraBytes = 0): boolean {
  return Buffer.byteLength(path) + extraBytes >= PATH_MAX;
}

/** For `catch`: what is absent is `undefined`, and any other failure stays one. */
export function ignoreMissing(error: unknown): undefined {
  if (isMissing(error)) return undefined;
  throw error;
}

/** For `catch`, after a change of mode, time or owner that the volume may not offer to this user. */
export function ignoreUnsupported(error: unknown): undefined {
  if (failedWith(error, ...UNSUPPORTED)) return undefined;
  throw error;
}

/** For `catch`, where tidying up must not hide the call's own result. What it leaves is swept up later. */
export function ignore(): undefined {
  return undefined;
}

/** For `catch`: gives a system call's failure its code, and lets the caller's own errors through. */
export function classify(error: unknown): never {
  if (failedWith(error, 'EINVAL', 'EILSEQ') && (error as NodeJS.ErrnoException).path)
    throw forbiddenName(error);
  throw typeof (error as NodeJS.ErrnoException | undefined)?.errno === 'number'
    ? toStorageError(error)
    : error;
}

export function notAFile(): StorageError {
  return new StorageError(
    'invalid-path',
    'A directory or a special file has that name. Delete it or use another path.',
  );
}

export function notADirectory(): StorageError {
  const message =
    'A file or a broken link stands where a directory is needed. Delete it or use another path.';
  return new StorageError('invalid-path', message);
}

/** Volumes say this in different ways: some with EINVAL, and some with ENOENT although nothing is missing. */
export function forbiddenName(cause: unknown): StorageError {
  const message =
    'This volume does not allow that name. FAT, exFAT and SMB forbid the characters \\ : * ? " < > |.';
  return new StorageError('invalid-path', message, { cause });
}

export function removedMeanwhile(cause: unknown): StorageError {
  return new StorageError('unavailable', 'The directory was removed during the call; try again.', { cause });
}
