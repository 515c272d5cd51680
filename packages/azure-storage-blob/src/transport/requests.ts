import type { BlockBlobClient, ContainerClient } from '@azure/storage-blob';
import { PathPrefixer } from '@larder/file-storage';
import { type AzureStorageBlobStorageOptions, checkOptions, invalidConfig } from '../options.ts';
import { type EncryptionParams, encryptionParams } from './encryption.ts';
import { checkName, checkNewName } from './names.ts';

/** The user's client and options: where an adapter's files are, and how they are stored. */
export class Container {
  readonly client: ContainerClient;
  readonly options: AzureStorageBlobStorageOptions;
  /** Ends in a slash, or is empty. */
  readonly prefix: string;
  /** The container's URL, with no final slash and no signature. */
  readonly url: string;
  /** The account's endpoint, in the same form. */
  readonly accountUrl: string;
  readonly hierarchical: boolean;
  readonly encryption: EncryptionParams;
  /** Features that this endpoint has refused, as emulators do. Later calls go straight to the fallback. */
  readonly missingFeatures: Set<'batches' | 'copies'> = new Set();

  constructor(client: ContainerClient, options: AzureStorageBlobStorageOptions) {
    if (typeof client?.listBlobsFlat !== 'function') {
      throw invalidConfig('The first argument must be a ContainerClient of @azure/storage-blob.');
    }
    checkOptions(options);
    const { origin, pathname, protocol } = new URL(client.url);
    if (options.encryption?.type === 'customer' && protocol !== 'https:') {
      throw invalidConfig('A customer key needs an https endpoint.');
    }

    this.client = client;
    this.options = { ...options };
    this.prefix = new PathPrefixer(options.prefix).prefix;
    this.url = origin + pathname.replace(/\/$/, '');
    this.accountUrl = this.url.slice(0, this.url.lastIndexOf('/'));
    this.hierarchical = options.hierarchicalNamespace ?? false;
    this.encryption = encryptionParams(options.encryption);
    if (this.prefix !== '') checkName(this.prefix, this.hierarchical);
  }

  /** The blob's full name. Throws `invalid-path` for a name that Azure would change. */
  nameOf(path: string): string {
    const name = this.prefix + path;
    checkName(name, this.hierarchical);
    return name;
  }

  blob(path: string): BlockBlobClient {
    return this.client.getBlockBlobClient(this.nameOf(path));
  }

  /** The client for a file that is about to be written, whose name must meet stricter rules. */
  newBlob(path: string): BlockBlobClient {
    checkNewName(this.prefix + path);
    return this.blob(path);
  }
}
