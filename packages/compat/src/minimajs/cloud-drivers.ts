import { type StorageAdapter, StorageError, type Visibility } from '@larder/file-storage';
import { checkSettings, describeCause, mustBe, type Rules } from '@larder/file-storage/adapter';
import { configuring } from './failures.ts';

/** An adapter, with what its disk has to know beside it. */
export interface LoadedDriver {
  readonly adapter: StorageAdapter;
  readonly visibility?: Visibility;
  /** The files' hrefs are the URLs of Azure blobs. */
  readonly blobHrefs?: boolean;
}

/** A driver whose adapter and SDK are loaded by the first call that needs them. */
export class CloudDriver {
  readonly #load: () => Promise<LoadedDriver>;
  #loading: Promise<LoadedDriver> | undefined;

  /** @internal `createS3Driver` and `createAzureBlobDriver` make these. */
  constructor(load: () => Promise<LoadedDriver>) {
    this.#load = load;
  }

  /** @internal */
  load(): Promise<LoadedDriver> {
    this.#loading ??= this.#load();
    return this.#loading;
  }
}

export interface S3BucketOptions {
  readonly bucket: string;
  readonly prefix?: string;
  /** The ACL of new files. Leave it out for a bucket that has ACLs disabled. */
  readonly acl?: 'private' | 'public-read';
  readonly storageClass?: string;
  readonly serverSideEncryption?: keyof typeof ENCRYPTION_TYPES;
  readonly publicUrl?: string;
  /** Which S3-compatible store this is, as for `AwsS3StorageAdapter`. */
  readonly provider?: string;
}

export interface S3DriverOptions extends S3BucketOptions {
  /** Every other option configures the `S3Client`, as `region`, `credentials` and `endpoint` do. */
  readonly [clientOption: string]: unknown;
}

export interface AzureContainerOptions {
  readonly container: string;
  readonly publicUrl?: string;
}

export interface AzureBlobDriverOptions extends AzureContainerOptions {
  readonly connectionString: string;
}

const ENCRYPTION_TYPES = { AES256: 's3', 'aws:kms': 'kms', 'aws:kms:dsse': 'kms-dsse' } as const;

const S3_RULES: Rules<S3BucketOptions> = {
  bucket: mustBe.text,
  prefix: mustBe.text,
  acl: mustBe.oneOf('private', 'public-read'),
  storageClass: mustBe.text,
  serverSideEncryption: mustBe.oneOf(...Object.keys(ENCRYPTION_TYPES)),
  publicUrl: mustBe.httpUrl,
  provider: mustBe.text,
};
const AZURE_RULES: Rules<AzureContainerOptions> = { container: mustBe.text, publicUrl: mustBe.httpUrl };

/** Needs `@larder/aws-s3` and `@aws-sdk/client-s3`. */
export function createS3Driver(options: S3DriverOptions): CloudDriver;
/** Uses your own `S3Client`. */
export function createS3Driver(client: object, options: S3BucketOptions): CloudDriver;
export function createS3Driver(first: object, second?: S3BucketOptions): CloudDriver {
  const given = { ...(second ?? first) } as S3DriverOptions;
  const { bucket, prefix, acl, storageClass, serverSideEncryption, publicUrl, provider, ...config } = given;
  const own = { bucket, prefix, acl, storageClass, serverSideEncryption, publicUrl, provider };
  configuring(() => checkSettings(second ?? own, S3_RULES, { required: ['bucket'] }));
  return new CloudDriver(async () => {
    const [{ AwsS3StorageAdapter }, { S3Client }] = await importS3();
    const client = second ? (first as InstanceType<typeof S3Client>) : new S3Client(config);
    const adapter = new AwsS3StorageAdapter(client, {
      bucket,
      prefix,
      storageClass,
      publicUrl,
      provider: provider as ConstructorParameters<typeof AwsS3StorageAdapter>[1]['provider'],
      acls: acl && true,
      encryption: serverSideEncryption && { type: ENCRYPTION_TYPES[serverSideEncryption] },
    });
    return { adapter, visibility: acl === 'public-read' ? 'public' : acl };
  });
}

/** Needs `@larder/azure-storage-blob` and `@azure/storage-blob`. */
export function createAzureBlobDriver(options: AzureBlobDriverOptions): CloudDriver;
/** Uses your own `BlobServiceClient`. */
export function createAzureBlobDriver(client: object, options: AzureContainerOptions): CloudDriver;
export function createAzureBlobDriver(first: object, second?: AzureContainerOptions): CloudDriver {
  const given = { ...(second ?? first) } as AzureBlobDriverOptions;
  const rules = second ? AZURE_RULES : { ...AZURE_RULES, connectionString: mustBe.text };
  configuring(() => checkSettings(given, rules, { required: ['container', 'connectionString'] }));
  return new CloudDriver(async () => {
    const [{ AzureStorageBlobStorageAdapter }, { BlobServiceClient }] = await importAzure();
    let service = first as InstanceType<typeof BlobServiceClient>;
    try {
      if (!second) service = BlobServiceClient.fromConnectionString(given.connectionString);
    } catch {
      // The SDK's error may quote the secret.
      throw new StorageError('invalid-config', 'connectionString is not that of a storage account.');
    }
    const container = service.getContainerClient(given.container);
    return {
      adapter: new AzureStorageBlobStorageAdapter(container, { publicUrl: given.publicUrl }),
      blobHrefs: true,
    };
  });
}

/** The `try` also tells a bundler that the packages may be absent. */
async function importS3() {
  try {
    return [await import('@larder/aws-s3'), await import('@aws-sdk/client-s3')] as const;
  } catch (cause) {
    throw notInstalled('@larder/aws-s3 and @aws-sdk/client-s3', cause);
  }
}

async function importAzure() {
  try {
    return [await import('@larder/azure-storage-blob'), await import('@azure/storage-blob')] as const;
  } catch (cause) {
    throw notInstalled('@larder/azure-storage-blob and @azure/storage-blob', cause);
  }
}

function notInstalled(packages: string, cause: unknown): StorageError {
  return new StorageError('invalid-config', `Install ${packages} (${describeCause(cause)}).`, { cause });
}
