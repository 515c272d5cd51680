import { BlobServiceClient, StorageSharedKeyCredential } from '@azure/storage-blob';
import { checkSettings, mustBe, readUrlSettings, type StorageOpener } from '@larder/file-storage/adapter';
import { AzureStorageBlobStorageAdapter } from './adapter.ts';
import { type AzureStorageBlobStorageOptions, invalidConfig } from './options.ts';

const SETTINGS = [
  'account',
  'endpoint',
  'publicUrl',
  'publicEndpoint',
  'containerVisibility',
  'hierarchicalNamespace',
  'accessTier',
  'encryptionScope',
  'deleteSnapshots',
] as const;

const CONTAINER_NAME = /^(?:\$[a-z]+|(?=.{3,63}$)[a-z0-9]+(?:-[a-z0-9]+)*)$/;
const ACCOUNT_NAME = /^[a-z0-9]{3,24}$/;

/**
 * Opens `azblob://container/prefix`. The credentials come from `AZURE_STORAGE_CONNECTION_STRING`, or else from
 * `AZURE_STORAGE_ACCOUNT` with `AZURE_STORAGE_KEY` or `AZURE_STORAGE_SAS_TOKEN`.
 */
export const azureOpener: StorageOpener = {
  protocol: 'azblob:',
  open(url: URL): AzureStorageBlobStorageAdapter {
    const { account, endpoint, hierarchicalNamespace, deleteSnapshots, encryptionScope, ...rest } =
      readUrlSettings(url, SETTINGS);
    if (!CONTAINER_NAME.test(url.host)) {
      throw invalidConfig(
        'Write azblob://container/prefix, where the container has 3 to 63 of a-z, 0-9 and "-".',
      );
    }
    const options = {
      ...rest,
      prefix: decodeURIComponent(url.pathname),
      encryption: encryptionScope === undefined ? undefined : { type: 'scope', name: encryptionScope },
      hierarchicalNamespace: toFlag(hierarchicalNamespace),
      deleteSnapshots: toFlag(deleteSnapshots),
    };
    const client = connect(account, endpoint).getContainerClient(url.host);
    return new AzureStorageBlobStorageAdapter(client, options as AzureStorageBlobStorageOptions);
  },
};

function connect(namedAccount: string | undefined, endpoint: string | undefined): BlobServiceClient {
  const { env } = process;
  if (env.AZURE_STORAGE_CONNECTION_STRING && namedAccount === undefined && endpoint === undefined) {
    try {
      return BlobServiceClient.fromConnectionString(env.AZURE_STORAGE_CONNECTION_STRING);
    } catch {
      // The SDK's error may quote the secret.
      throw invalidConfig('AZURE_STORAGE_CONNECTION_STRING is not a connection string of a storage account.');
    }
  }

  const account = namedAccount ?? env.AZURE_STORAGE_ACCOUNT;
  const { AZURE_STORAGE_KEY: key, AZURE_STORAGE_SAS_TOKEN: signature } = env;
  if (!account || !(key || signature)) {
    throw invalidConfig(
      'Set AZURE_STORAGE_ACCOUNT (or ?account=) and either AZURE_STORAGE_KEY or AZURE_STORAGE_SAS_TOKEN. ' +
        'AZURE_STORAGE_CONNECTION_STRING serves a URL that names no account and no endpoint.',
    );
  }
  if (!ACCOUNT_NAME.test(account)) throw invalidConfig("An account's name has 3 to 24 of a-z and 0-9.");
  const url = endpoint ?? `https://${account}.blob.core.windows.net`;
  checkSettings({ endpoint }, { endpoint: mustBe.httpUrl });
  if (key) return new BlobServiceClient(url, new StorageSharedKeyCredential(account, key));
  return new BlobServiceClient(`${url}?${signature?.replace(/^\?/, '')}`);
}

/** Text other than `true` or `false` is returned as it is, so that the adapter's option check can refuse it by name. */
function toFlag(text: string | undefined): unknown {
  return text === 'true' || text === 'false' ? text === 'true' : text;
}
