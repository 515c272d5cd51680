import type { StorageErrorCode } from '@larder/file-storage';

export type Meaning = readonly [code: StorageErrorCode, reason: string];

export const NO_CONTAINER: Meaning = [
  'invalid-config',
  'The container does not exist; create it, or check its name',
];
const ANONYMOUS: Meaning = ['permission-denied', 'The container is not public; give the client credentials'];
export const NO_TOKEN: Meaning = ['permission-denied', 'The credential could not get a token'];
const NO_CREDENTIAL: Meaning = ['permission-denied', 'No credentials were found; sign in, or configure one'];
const REJECTED: Meaning = [
  'permission-denied',
  "Azure did not accept the credentials; check that they are right and unexpired, and the machine's clock",
];
const KEY_VAULT: Meaning = [
  'permission-denied',
  "Azure cannot get the account's encryption key from Key Vault",
];
const IMMUTABLE: Meaning = ['permission-denied', 'The file is under a retention policy or a legal hold'];
const WRONG_KEY: Meaning = ['invalid-config', 'The file was stored with another customer key, or none'];
const ARCHIVED: Meaning = ['unsupported', 'The file is in the archive tier; rehydrate it first'];
const NAME_TAKEN: Meaning = ['invalid-path', 'A file and a directory cannot share a name in this account'];
const DAMAGED: Meaning = ['integrity', 'The bytes were damaged on the way; try again'];
export const BROKEN: Meaning = ['unavailable', 'The connection to the store failed; try again'];

/** What each of the error codes of Azure and of `@azure/identity` means, where the HTTP status does not say it. */
export const MEANINGS: ReadonlyMap<string | undefined, Meaning> = new Map<string | undefined, Meaning>([
  ['ContainerNotFound', NO_CONTAINER],
  ['FilesystemNotFound', NO_CONTAINER],
  ['ContainerBeingDeleted', NO_CONTAINER],
  // A private container answers an anonymous request with this 404, whether or not the file exists.
  ['ResourceNotFound', ANONYMOUS],
  ['PublicAccessNotPermitted', ANONYMOUS],
  ['CredentialUnavailableError', NO_CREDENTIAL],
  ['AuthenticationError', NO_TOKEN],
  ['AuthenticationRequiredError', NO_TOKEN],
  ['AggregateAuthenticationError', NO_CREDENTIAL],
  ['AuthenticationFailed', REJECTED],
  // Azure sends this with status 400 as well as 401.
  ['InvalidAuthenticationInfo', REJECTED],
  [
    'AuthorizationFailure',
    ['permission-denied', "The account's firewall or the signature does not allow this"],
  ],
  ['AccountIsDisabled', ['permission-denied', 'The storage account is disabled']],
  ['KeyVaultEncryptionKeyNotFound', KEY_VAULT],
  ['KeyVaultAccessTokenCannotBeAcquired', KEY_VAULT],
  ['KeyVaultVaultNotFound', KEY_VAULT],
  [
    'RequestForbiddenByContainerEncryptionPolicy',
    [
      'invalid-config',
      'The container enforces its own encryption scope; name that one in the option encryption',
    ],
  ],
  ['PendingCopyOperation', ['unavailable', 'Another program is copying onto the file; try again']],
  ['BlobModifiedWhileReading', ['unavailable', 'The file was changed during the request; try again']],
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
