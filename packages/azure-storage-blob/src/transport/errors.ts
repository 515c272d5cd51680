import { StorageError, type StorageErrorCode } from '@larder/file-storage';
import {
  describeCause,
  errorForStatus,
  fileExists,
  fileNotFound,
  toStorageError,
} from '@larder/file-storage/adapter';

/** The parts of the SDK's `RestError` that tell its cause. They are read by name, as there may be two copies of the SDK. */
interface SdkError {
  readonly name?: string;
  readonly code?: string;
  readonly statusCode?: number;
  readonly details?: { readonly errorCode?: string };
}

type Meaning = readonly [code: StorageErrorCode, reason: string];

const NO_CONTAINER: Meaning = [
  'invalid-config',
  'The container does not exist; create it, or check its name',
];
const ANONYMOUS: Meaning = ['permission-denied', 'The container is not public; give the client credentials'];
const NO_TOKEN: Meaning = ['permission-denied', 'The credential could not get a token'];
const IMMUTABLE: Meaning = ['permission-denied', 'The file is under a retention policy or a legal hold'];
const WRONG_KEY: Meaning = ['invalid-config', 'The file was stored with another customer key, or none'];
const ARCHIVED: Meaning = ['unsupported', 'The file is in the archive tier; rehydrate it first'];
const NAME_TAKEN: Meaning = ['invalid-path', 'A file and a directory cannot share a name in this account'];
const DAMAGED: Meaning = ['integrity', 'The bytes were damaged on the way; try again'];
const BROKEN: Meaning = ['unavailable', 'The connection to the store failed; try again'];

const MEANINGS = new Map<string | undefined, Meaning>([
  ['ContainerNotFound', NO_CONTAINER],
  ['FilesystemNotFound', NO_CONTAINER],
  ['ContainerBeingDeleted', NO_CONTAINER],
  // A private container answers an anonymous request with this 404, whether or not the file exists.
  ['ResourceNotFound', ANONYMOUS],
  ['PublicAccessNotPermitted', ANONYMOUS],
  ['CredentialUnavailableError', NO_TOKEN],
  ['AuthenticationError', NO_TOKEN],
  ['AuthenticationRequiredError', NO_TOKEN],
  ['AggregateAuthenticationError', NO_TOKEN],
  ['AuthorizationPermissionMismatch', ['permission-denied', 'The role or the signature does not allow this']],
  // Azure sends this with status 412, though the caller's own conditions have not failed.
  ['LeaseIdMissing', ['permission-denied', 'Another program holds a lease on the file']],
  ['SnapshotsPresent', ['permission-denied', 'The file has snapshots; delete them, or set deleteSnapshots']],
  ['BlobImmutableDueToPolicy', IMMUTABLE],
  ['BlobImmutableDueToLegalHold', IMMUTABLE],
  ['BlobUsesCustomerSpecifiedEncryption', WRONG_KEY],
  ['BlobDoesNotUseCustomerSpecifiedEncryption', WRONG_KEY],
  ['BlobCustomerSpecifiedEncryptionMismatch', WRONG_KEY],
  ['BlobArchived', ARCHIVED],
  ['BlobBeingRehydrated', ARCHIVED],
  ['InvalidBlobType', ['unsupported', 'An append blob or a page blob has that name; delete it first']],
  ['PathConflict', NAME_TAKEN],
  ['PathIsDirectory', NAME_TAKEN],
  ['ResourceTypeMismatch', NAME_TAKEN],
  ['DirectoryIsNotEmpty', NAME_TAKEN],
  ['InvalidUri', ['invalid-path', 'Azure does not take that name']],
  [
    'InvalidBlockList',
    ['unavailable', 'Another write to the file discarded the blocks of this one; try again'],
  ],
  [
    'InvalidBlobOrBlock',
    [
      'unavailable',
      "Another tool's unfinished upload is in the way; try again, or write a small file over it",
    ],
  ],
  ['BlockCountExceedsLimit', ['too-large', 'The file has too many blocks; write a small file over it first']],
  ['Md5Mismatch', DAMAGED],
  ['Crc64Mismatch', DAMAGED],
  ['OperationTimedOut', ['timeout', 'Azure did not finish the request in time; try again']],
]);

const MAX_CAUSE_LENGTH = 300;
const BROKEN_CONNECTION = ['REQUEST_SEND_ERROR', 'PARSE_ERROR', 'AbortError'];

/** Azure's name for a failure, such as `BlobNotFound`. The reply to a `HEAD` has it in a header alone. */
export function azureCodeOf(error: unknown): string | undefined {
  const failure = sdkErrorOf(error);
  return failure.details?.errorCode ?? failure.code ?? failure.name;
}

export function statusOf(error: unknown): number | undefined {
  return sdkErrorOf(error).statusCode;
}

export function classify(error: unknown): StorageError {
  if (error instanceof StorageError) return error;
  const code = azureCodeOf(error);
  const status = statusOf(error) ?? 0;
  const meaning = MEANINGS.get(code);
  if (meaning) return explain(meaning, error);
  if (code === 'BlobAlreadyExists' || code === 'PathAlreadyExists') return fileExists(error);
  if (status === 404) return fileNotFound(error);
  if (status >= 300) return errorForStatus(status, error);
  return BROKEN_CONNECTION.includes(code ?? '') ? explain(BROKEN, error) : toStorageError(error);
}

/** For `catch`, after a request about a blob. */
export function rethrow(error: unknown): never {
  throw classify(error);
}

/** For `catch`, after a request about the container, where nothing else can be missing. */
export function rethrowForContainer(error: unknown): never {
  const classified = classify(error);
  throw classified.code === 'not-found' ? explain(NO_CONTAINER, error) : classified;
}

/** For a reply that stopped short, whatever the SDK calls that. */
export function brokenConnection(cause: unknown): StorageError {
  return explain(BROKEN, cause);
}

function sdkErrorOf(error: unknown): SdkError {
  return (error instanceof StorageError ? error.cause : error) ?? {};
}

function explain([code, reason]: Meaning, cause: unknown): StorageError {
  // The SDK's message may hold a whole reply.
  return new StorageError(code, `${reason} (${describeCause(cause).slice(0, MAX_CAUSE_LENGTH)}).`, { cause });
}
