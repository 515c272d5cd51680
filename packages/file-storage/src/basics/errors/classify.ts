import { describeCause } from './quote.ts';
import { StorageError, type StorageErrorCode } from './storage-error.ts';

type Meaning = readonly [code: StorageErrorCode, reason: string];

const DENIED: Meaning = ['permission-denied', 'Access is denied'];
const BUSY: Meaning = ['unavailable', 'The system is out of resources; try again'];
const UNREACHABLE: Meaning = ['unavailable', 'The connection to the store failed; try again'];
const MOUNTED: Meaning = [
  'unsupported',
  'The path is a mount point or is held by another machine, so it cannot be replaced or removed. In a container, mount its directory instead',
];
const FULL: Meaning = ['too-large', 'The disk has no room for it; free some space'];
const NO_TLS: Meaning = [
  'invalid-config',
  'No TLS connection could be made. If the store speaks plain HTTP, start its endpoint with http://',
];

const BY_SYSTEM_CODE: Readonly<Record<string, Meaning>> = {
  ENOENT: ['not-found', 'There is no such file'],
  EACCES: DENIED,
  EPERM: DENIED,
  EROFS: DENIED,
  ENOSPC: FULL,
  EDQUOT: FULL,
  EFBIG: ['too-large', 'The file is larger than the disk allows'],
  ENAMETOOLONG: ['invalid-path', 'A name is too long for the disk'],
  EISDIR: ['invalid-path', 'A directory has that name'],
  ENOTDIR: ['invalid-path', 'A file stands where the path needs a directory'],
  ELOOP: ['invalid-path', 'The path runs through a loop of symbolic links'],
  EAGAIN: BUSY,
  // Windows says this of a file that is open elsewhere, which passes.
  EBUSY: globalThis.process?.platform === 'win32' ? BUSY : MOUNTED,
  EMFILE: BUSY,
  ENFILE: BUSY,
  ETIMEDOUT: ['timeout', 'The store did not answer in time'],
  EAI_AGAIN: UNREACHABLE,
  ECONNABORTED: UNREACHABLE,
  ECONNREFUSED: UNREACHABLE,
  ECONNRESET: UNREACHABLE,
  EHOSTUNREACH: UNREACHABLE,
  ENETUNREACH: UNREACHABLE,
  ENOTFOUND: UNREACHABLE,
  EPIPE: UNREACHABLE,
};

const BY_STATUS: Readonly<Record<number, Meaning>> = {
  304: ['not-modified', 'The file still has the etag in ifNoneMatch'],
  400: ['invalid-argument', 'The store refused the request'],
  401: ['permission-denied', 'The store did not accept the credentials'],
  403: DENIED,
  404: ['not-found', 'There is no such file'],
  408: ['timeout', 'The store gave up waiting for the request'],
  412: ['precondition-failed', 'The file is not the version that was asked for'],
  413: ['too-large', 'The store refused the size'],
  416: ['invalid-range', 'The range holds no byte of the file'],
  429: ['unavailable', 'The store is limiting requests; try again later'],
  501: ['unsupported', 'The store does not implement the request'],
};

/** Classifies an error by its system code (`ENOSPC`, `ECONNRESET`, …). A `StorageError` stays as it is. */
export function toStorageError(cause: unknown): StorageError {
  if (cause instanceof StorageError) return cause;
  const code = String((cause as NodeJS.ErrnoException | undefined)?.code);
  // A file system can give this code too.
  if (code === 'EPROTO' && describeCause(cause).includes('SSL routines')) return explain(NO_TLS, cause);
  return explain(Object.hasOwn(BY_SYSTEM_CODE, code) ? BY_SYSTEM_CODE[code] : undefined, cause);
}

/** Classifies a provider's error by its HTTP status, once an adapter has dealt with the provider's own codes. */
export function errorForStatus(status: number, cause: unknown): StorageError {
  const failing: Meaning = ['unavailable', `The store failed with status ${status}; try again later`];
  return explain(BY_STATUS[status] ?? (status >= 500 ? failing : undefined), cause);
}

function explain(meaning: Meaning | undefined, cause: unknown): StorageError {
  if (!meaning) return new StorageError('unknown', describeCause(cause), { cause });
  return new StorageError(meaning[0], `${meaning[1]} (${describeCause(cause)}).`, { cause });
}

export function hasCode(error: unknown, ...codes: StorageErrorCode[]): error is StorageError {
  return error instanceof StorageError && codes.includes(error.code);
}
