import { randomUUID } from 'node:crypto';
import {
  AbortMultipartUploadCommand,
  CreateBucketCommand,
  DeleteBucketCommand,
  ListMultipartUploadsCommand,
  type MultipartUpload,
  type S3Client,
} from '@aws-sdk/client-s3';
import { AwsS3StorageAdapter, type AwsS3StorageOptions, type S3Provider } from '@larder/aws-s3';
import { FileStorage } from '@larder/file-storage';
import type { S3Service } from '../servers/index.ts';
import type { Cloud, Connection, ConnectOptions } from './cloud.ts';
import { s3Client } from './s3-client.ts';

export { s3Client };

export interface S3ConnectOptions extends ConnectOptions {
  /** Sets up the fresh bucket, for example with versioning. Its versions then stay until the server stops. */
  readonly configure?: (client: S3Client, bucket: string) => Promise<unknown>;
  readonly adapter?: Omit<AwsS3StorageOptions, 'bucket' | 'prefix'>;
}

export interface S3Connection extends Connection {
  readonly adapter: AwsS3StorageAdapter;
  countOpenUploads(): Promise<number>;
}

export function dialectOf({ kind }: S3Service): { provider: S3Provider; acls: boolean } {
  return { provider: kind === 'real' ? 'aws' : kind, acls: kind === 'ceph' };
}

export async function connectS3(service: S3Service, options: S3ConnectOptions = {}): Promise<S3Connection> {
  const { endpoint = service.endpoint } = options;
  const { provider, acls } = dialectOf(service);
  const given = options.bucket ?? service.bucket;
  const Bucket = given ?? `larder-${randomUUID()}`;
  // In a bucket that is lent for all tests, each connection keeps to a directory of its own.
  const own = options.bucket === undefined && service.bucket ? `larder-${randomUUID()}/` : '';
  const prefix = own + (options.prefix ?? '');

  const direct = s3Client(service);
  if (!given) await direct.send(new CreateBucketCommand({ Bucket }));
  await options.configure?.(direct, Bucket);
  const client = s3Client({ ...service, endpoint });
  const query = new URLSearchParams({ endpoint, region: service.region, provider, acls: String(acls) });
  const openUploads = async (): Promise<MultipartUpload[]> =>
    (await direct.send(new ListMultipartUploadsCommand({ Bucket, Prefix: own || undefined }))).Uploads ?? [];

  return {
    adapter: new AwsS3StorageAdapter(client, { bucket: Bucket, prefix, provider, acls, ...options.adapter }),
    bucket: Bucket,
    url: `s3://${Bucket}/${prefix.split('/').map(encodeURIComponent).join('/')}?${query}`,
    env: {
      AWS_ACCESS_KEY_ID: service.credentials.accessKeyId,
      AWS_SECRET_ACCESS_KEY: service.credentials.secretAccessKey,
      AWS_EC2_METADATA_DISABLED: 'true',
    },
    countOpenUploads: async () => (await openUploads()).length,
    async close() {
      client.destroy();
      try {
        if (options.bucket !== undefined) return;
        for (const { Key, UploadId } of await openUploads()) {
          await direct.send(new AbortMultipartUploadCommand({ Bucket, Key, UploadId }));
        }
        const everything = new AwsS3StorageAdapter(direct, { bucket: Bucket, prefix: own, provider });
        await new FileStorage(everything).deleteEverything();
        if (!given && !options.configure) await direct.send(new DeleteBucketCommand({ Bucket }));
      } finally {
        direct.destroy();
      }
    },
  };
}

const chunkSize = 5 * 1024 * 1024;

export const s3: Cloud<'s3'> = { service: 's3', chunkSize, connect: connectS3 };
export const ceph: Cloud<'ceph'> = { service: 'ceph', chunkSize, connect: connectS3 };
