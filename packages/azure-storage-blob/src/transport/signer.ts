import {
  type BlobClient,
  type BlobGenerateSasUrlOptions,
  BlobSASPermissions,
  BlobServiceClient,
  type BlockBlobSyncUploadFromURLOptions,
  type ContainerClient,
  type UserDelegationKey,
} from '@azure/storage-blob';
import { StorageError } from '@larder/file-storage';
import { CredentialCache, type ExpiringCredential, MAX_CACHE_AGE_MS } from './credential-cache.ts';
import type { Container } from './requests.ts';

const MINUTE = 60_000;
const MAX_KEY_LIFETIME = 7 * 24 * 60 * MINUTE;
const CLOCK_SKEW = 15 * MINUTE;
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
    const { credential, accountName, url } = container.client;
    this.#container = container;
    if ('getToken' in credential) {
      this.#token = new CredentialCache((_, signal) => fetchToken(credential, signal));
      // A signature names the account, which a custom domain hides.
      if (accountName)
        this.#delegationKey = new CredentialCache((until, signal) => fetchKey(container, until, signal));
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
    const values = {
      ...extras,
      permissions: BlobSASPermissions.parse(permissions),
      expiresOn: new Date(expiresAt),
    };
    const key = await this.#delegationKey?.validUntil(expiresAt);
    return new URL(await (key ? blob.generateUserDelegationSasUrl(values, key) : blob.generateSasUrl(values)))
      .search;
  }

  /** Even within one account, the service does not use the request's own credentials to read the source. */
  async copySource(path: string): Promise<CopyAccess> {
    const blob = this.#container.blob(path);
    const token = await this.#token?.validUntil(Date.now() + 2 * MINUTE);
    const signed = this.canSign && token === undefined;
    return {
      url: signed ? blob.url + (await this.sign(blob, 'r', Date.now() + 60 * MINUTE)) : blob.url,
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

async function fetchKey(
  { client, accountUrl }: Container,
  neededUntil: number,
  abortSignal: AbortSignal,
): Promise<ExpiringCredential<UserDelegationKey>> {
  const now = Date.now();
  const expiresAt = Math.min(neededUntil + MAX_CACHE_AGE_MS, now + MAX_KEY_LIFETIME);
  const startsAt = Math.max(now - CLOCK_SKEW, expiresAt - MAX_KEY_LIFETIME);
  // biome-ignore lint/complexity/useLiteralKeys: the pipeline is protected, and holds the user's proxy and retries.
  const service = new BlobServiceClient(accountUrl, client['pipeline']);
  const key = await service.getUserDelegationKey(new Date(startsAt), new Date(expiresAt), { abortSignal });
  return { value: key, expiresAt };
}
