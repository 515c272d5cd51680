import type { S3Client } from '@aws-sdk/client-s3';
import type { StorageAdapter } from '@larder/file-storage/adapter';
import { BucketAdapter, badSetting, resolveSettings } from '@larder/s3/for-aws-s3';
import type { AwsS3StorageOptions } from './options.ts';
import { hasOwnEndpoint } from './transport/endpoints.ts';
import { SdkTransport } from './transport/sdk-transport.ts';

/** Keeps files in a bucket of Amazon S3 or a compatible store. Your client sends every request, and is not changed. */
export class AwsS3StorageAdapter extends BucketAdapter {
  readonly #client: S3Client;

  constructor(client: S3Client, options: AwsS3StorageOptions) {
    if (typeof client?.send !== 'function' || !client.config) {
      throw badSetting('The first argument must be an S3Client from @aws-sdk/client-s3.');
    }
    const settings = resolveSettings(options, hasOwnEndpoint(client));
    super(new SdkTransport(client, settings), settings);
    this.#client = client;
  }

  /** The client that was given. Use it for what Larder does not cover, such as tags and versions. */
  get client(): S3Client {
    return this.#client;
  }

  /** Two adapters that share a client are on one store with one set of credentials, so it can copy between them. */
  canCopyFrom(source: StorageAdapter): boolean {
    return #client in source && source.#client === this.#client;
  }
}
