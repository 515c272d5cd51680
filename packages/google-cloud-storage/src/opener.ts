import type { Visibility } from '@larder/file-storage';
import { quote, readUrlSettings, type StorageOpener } from '@larder/file-storage/adapter';
import { GoogleCloudStorageAdapter } from './adapter.ts';
import { invalidConfig } from './options.ts';

const SETTINGS = [
  'endpoint',
  'useAuthWithCustomEndpoint',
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
    const {
      endpoint,
      useAuthWithCustomEndpoint: useAuth,
      projectId,
      userProject,
      bucketVisibility,
      kmsKeyId,
      ...options
    } = readUrlSettings(url, SETTINGS);
    if (url.host === '') throw invalidConfig('A gs: URL names a bucket. Write gs://bucket/prefix.');
    if (endpoint === '') throw invalidConfig("The endpoint is empty. Leave it out to use Google's.");
    if (useAuth !== undefined && useAuth !== 'true' && useAuth !== 'false') {
      throw invalidConfig(`useAuthWithCustomEndpoint must be true or false, not ${quote(useAuth)}.`);
    }
    const auth = { useAuthWithCustomEndpoint: useAuth === undefined ? undefined : useAuth === 'true' };
    const { Storage } = await import('@google-cloud/storage');
    // Early releases of SDK 7 take the option but do not keep it on the client, where the adapter looks for it.
    const storage = Object.assign(new Storage({ apiEndpoint: endpoint, projectId, ...auth }), auth);
    const bucket = storage.bucket(url.host, { userProject });
    return new GoogleCloudStorageAdapter(bucket, {
      ...options,
      prefix: decodeURIComponent(url.pathname),
      bucketVisibility: bucketVisibility as Visibility | undefined,
      encryption: kmsKeyId === undefined ? undefined : { type: 'kms', keyId: kmsKeyId },
    });
  },
};
