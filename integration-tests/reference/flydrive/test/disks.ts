import { Disk } from '@larder/compat/flydrive';
import { LocalStorageAdapter } from '@larder/local-fs';
import { Disk as RealDisk } from 'flydrive';
import { FSDriver } from 'flydrive/drivers/fs';
import { S3Driver } from 'flydrive/drivers/s3';
import { onTestFinished } from 'vitest';
import { connectS3, s3Client } from '../../../src/clouds/s3.ts';
import { folder } from '../../test/stores.ts';

const urlBuilder = {
  generateURL: async (key) => `/files/${key}`,
  generateSignedURL: async (key, _, options) => `/files/${key}?${new URLSearchParams(options)}`,
  generateSignedUploadURL: async (key, _, options) => `/uploads/${key}?${new URLSearchParams(options)}`,
};

/** Flydrive's disk and Larder's, each in an empty directory of its own. */
export async function localDisks() {
  return {
    flydrive: new RealDisk(new FSDriver({ location: await folder(), visibility: 'private', urlBuilder })),
    larder: new Disk(new LocalStorageAdapter(await folder()), { urlBuilder }),
  };
}

/** Flydrive's disk and Larder's, each in an empty bucket of its own. */
export async function s3Disks(service) {
  const [theirs, ours] = [await connectS3(service), await connectS3(service)];
  const client = s3Client(service);
  onTestFinished(async () => {
    client.destroy();
    await Promise.all([theirs.close(), ours.close()]);
  });
  const driver = new S3Driver({ client, bucket: theirs.bucket, visibility: 'private', supportsACL: false });
  return { flydrive: new RealDisk(driver), larder: new Disk(ours.adapter) };
}

/** What a call gives, or the code of its error. An error that is not one of the `E_*` classes is `other error`. */
export async function outcomeOf(call) {
  try {
    return await call();
  } catch (error) {
    return /^E_/.test(error.code) ? error.code : 'other error';
  }
}

export function namesOf({ objects }) {
  return Array.from(objects, (item) => (item.isFile ? item.key : `${item.prefix}/`));
}
