import { createReadStream } from 'node:fs';
import { S3Client } from '@aws-sdk/client-s3';
import { ContainerClient } from '@azure/storage-blob';
import { Storage } from '@google-cloud/storage';
import { AwsS3StorageAdapter } from '@larder/aws-s3';
import { AzureStorageBlobStorageAdapter } from '@larder/azure-storage-blob';
import { FileStorage } from '@larder/file-storage';
import type { StorageAdapter } from '@larder/file-storage/adapter';
import { GoogleCloudStorageAdapter } from '@larder/google-cloud-storage';
import { LocalStorageAdapter } from '@larder/local-fs';
import { compression } from '@larder/plugins';

export const clouds: StorageAdapter[] = [
  new AwsS3StorageAdapter(new S3Client(), { bucket: 'files' }),
  new GoogleCloudStorageAdapter(new Storage().bucket('files')),
  new AzureStorageBlobStorageAdapter(new ContainerClient('http://127.0.0.1/files')),
];

// @ts-expect-error: the client is not a bucket.
new GoogleCloudStorageAdapter(new Storage());

export async function use(response: Response): Promise<Response> {
  const storage = new FileStorage(new LocalStorageAdapter('files'), { plugins: [compression()] });
  await storage.write('a', Buffer.from('a'));
  await storage.write('a', createReadStream('a'));
  await storage.write('a', await response.blob());
  await storage.write('a', response.body ?? '');
  await storage.write(new File(['a'], 'a'));
  // @ts-expect-error: a number is not contents, unless the types have decayed to `any`.
  await storage.write('a', 1);

  for await (const file of storage.list('').recursive()) file.size satisfies number;
  const file = await storage.get('a');
  return new Response(file?.stream() ?? (await storage.readToUint8Array('b')));
}
