import type { Visibility } from '@larder/file-storage';
import { readUrlSettings, type StorageOpener } from '@larder/file-storage/adapter';
import { GoogleCloudStorageAdapter } from './adapter.ts';
import { invalidConfig } from './options.ts';

const SETTINGS = [
  'endpoint',
  'projectId',
  'userProject',
  'bucketVisibility',
  'publicUrl',
  'publicEndpoint',
  'customDomain',
  'storageClass',
  'kmsKeyId',
] as const;

/** Opens `gs://bucket/prefix`, with Google's application default credentials. */
export const gcsOpener: StorageOpener = {
  protocol: 'gs:',
  async open(url: URL): Promise<GoogleCloudStorageAdapter> {
    const { endpoint, projectId, userProject, bucketVisibility, kmsKeyId, ...options } = readUrlSettings(
      url,
      SETTINGS,
    );
    if (url.host === '') throw invalidConfig('A gs: URL names a bucket. Write gs://bucket/prefix.');
    if (endpoint === '') throw invalidConfig("The endpoint is empty. Leave it out to use Google's.");
    const { Storage } = await import('@google-cloud/storage');
    const bucket = new Storage({ apiEndpoint: endpoint, projectId }).bucket(url.host, { userProject });
    return new GoogleCloudStorageAdapter(bucket, {
      ...options,
      prefix: decodeURIComponent(url.pathname),
      bucketVisibility: bucketVisibility as Visibility | undefined,
      encryption: kmsKeyId === undefined ? undefined : { type: 'kms', keyId: kmsKeyId },
    });
  },
};
