import { Agent } from 'node:http';
import { S3StorageAdapter, type S3StorageOptions } from '@larder/s3';
import type { S3Service } from '../servers/index.ts';
import type { Cloud, Connection } from './cloud.ts';
import { connectS3, dialectOf, type S3ConnectOptions, s3 } from './s3.ts';

export interface NativeS3ConnectOptions extends S3ConnectOptions {
  readonly adapter?: Partial<S3StorageOptions>;
}

export interface NativeS3Connection extends Connection {
  readonly adapter: S3StorageAdapter;
  countOpenUploads(): Promise<number>;
}

/** As `connectS3`, with the adapter that needs no SDK. The SDK still makes the bucket and removes it. */
export async function connectNativeS3(
  service: S3Service,
  { adapter: given, ...options }: NativeS3ConnectOptions = {},
): Promise<NativeS3Connection> {
  const connection = await connectS3(service, options);
  const { region, credentials } = service;
  const { endpoint = service.endpoint } = options;
  const agent = endpoint.startsWith('http:') && !given?.fetch ? new Agent({ keepAlive: true }) : undefined;
  const { bucket, prefix } = connection.adapter;
  return {
    ...connection,
    adapter: new S3StorageAdapter({
      bucket,
      prefix,
      endpoint,
      region,
      credentials,
      agent,
      ...dialectOf(service),
      ...given,
    }),
    close() {
      agent?.destroy();
      return connection.close();
    },
  };
}

/** One retry shows all that three would, in a third of the back-off. */
export function nativeS3<Name extends 's3' | 'ceph' | 'minio'>(service: Name): Cloud<Name> {
  return {
    service,
    chunkSize: s3.chunkSize,
    connect: (server, options) => connectNativeS3(server, { ...options, adapter: { maxAttempts: 2 } }),
  };
}
