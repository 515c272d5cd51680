import {
  type BlobClient,
  type BlobGenerateSasUrlOptions,
  BlobSASPermissions,
  type BlockBlobSyncUploadFromURLOptions,
  type ContainerClient,
  generateBlobSASQueryParameters,
  type UserDelegationKey,
} from '@azure/storage-blob';
import { StorageError } from '@larder/file-storage';
import { CredentialCache, type ExpiringCredential } from './credential-cache.ts';
import { accountNameOf, CLOCK_SKEW_MS, fetchDelegationKey } from './delegation-key.ts';
import type { Container } from './requests.ts';

const MINUTE = 60_000;
const STORAGE_SCOPE = 'https://storage.azure.com/.default';

type TokenCredential = Extract<ContainerClient['credential'], { getToken: unknown }>;

/** How the service may fetch a blob for a copy. */
export interface CopyAccess
  extends Pick<BlockBlobSyncUploadFromURLOptions, 'sourceAuthorization' | 'sourceCustomerProvidedKey'> {
  readonly url: string;
}

/** Makes shared access signatures (SAS), with the client's account key or else with a user delegation key. */
export class Signer {
  /** False for an anonymous client and for one that uses a SAS, as neither has a key to sign with. */
  readonly canSign: boolean;
  readonly #container: Container;
  readonly #delegationKey: CredentialCache<UserDelegationKey> | undefined;
  readonly #token: CredentialCache<string> | undefined;

  constructor(container: Container) {
    const { credential, url } = container.client;
    this.#container = container;
    if ('getToken' in credential) {
      this.#token = new CredentialCache((_, signal) => fetchToken(credential, signal));
      if (accountNameOf(container.client))
        this.#delegationKey = new CredentialCache((until, signal) =>
          fetchDelegationKey(container, until, signal),
        );
    }
    this.canSign =
      !url.includes('?') && ('computeHMACSHA256' in credential || this.#delegationKey !== undefined);
  }

  /** The query, with its `?`, that grants the permissions on one blob. It holds for any host that leads to the blob. */
  async sign(
    blob: BlobClient,
    permissions: string,
    expiresAt: number,
    extras: BlobGenerateSasUrlOptions = {},
  ): Promise<string> {
    if (!this.canSign) {
      throw new StorageError(
        'unsupported',
        'Signing needs a client with an account key or a token credential.',
      );
    }
    // An account with a SAS expiration policy needs a start time in every signature.
    const startsAt = Date.now() - CLOCK_SKEW_MS;
    const values = { ...extras, permissions: BlobSASPermissions.parse(permissions) };
    const key = await this.#delegationKey?.validUntil(expiresAt);
    if (!key) {
      const url = await blob.generateSasUrl({
        ...values,
        startsOn: new Date(startsAt),
        expiresOn: new Date(expiresAt),
      });
      return new URL(url).search;
    }
    const withinKey = {
      startsOn: new Date(Math.max(startsAt, key.signedStartsOn.getTime())),
      expiresOn: new Date(Math.min(expiresAt, key.signedExpiresOn.getTime())),
    };
    const names = { containerName: blob.containerName, blobName: blob.name };
    const account = accountNameOf(this.#container.client);
    return `?${generateBlobSASQueryParameters({ ...values, ...withinKey, ...names }, key, account)}`;
  }

  /** Even within one account, the service does not use the request's own credentials to read the source. */
  async copySource(path: string): Promise<CopyAccess> {
    const blob = this.#container.blob(path);
    const token = await this.#token?.validUntil(Date.now() + 2 * MINUTE);
    const signed = this.canSign && token === undefined;
    return {
      url: signed ? blob.url + (await this.sign(blob, 'r', Date.now() + 15 * MINUTE)) : blob.url,
      sourceAuthorization: token === undefined ? undefined : { scheme: 'Bearer', value: token },
      sourceCustomerProvidedKey: this.#container.encryption.customerProvidedKey,
    };
  }
}

async function fetchToken(
  credential: TokenCredential,
  abortSignal: AbortSignal,
): Promise<ExpiringCredential<string>> {
  const granted = await credential.getToken(STORAGE_SCOPE, { abortSignal });
  if (!granted) throw new StorageError('permission-denied', 'The credential gave no token.');
  return { value: granted.token, expiresAt: granted.expiresOnTimestamp };
}
