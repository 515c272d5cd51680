import { PutBucketCorsCommand } from '@aws-sdk/client-s3';
import { BlobServiceClient, StorageSharedKeyCredential } from '@azure/storage-blob';
import { s3Client } from '../../src/clouds/s3.ts';

/** Lets a page upload to a bucket, with the rules that the manual gives. */
export function allowCors(service, bucket, origin) {
  return SETTERS[service.name === 'azure' ? 'azure' : 's3'](service, bucket, origin);
}

const SETTERS = {
  async s3(service, Bucket, origin) {
    const client = s3Client(service);
    const CORSRules = [
      { AllowedOrigins: [origin], AllowedMethods: ['GET', 'PUT', 'POST'], AllowedHeaders: ['*'] },
    ];
    await client.send(new PutBucketCorsCommand({ Bucket, CORSConfiguration: { CORSRules } }));
    client.destroy();
  },

  async azure({ endpoint, credentials }, _container, origin) {
    const key = new StorageSharedKeyCredential(credentials.accountName, credentials.accountKey);
    const rule = {
      allowedOrigins: origin,
      allowedMethods: 'GET,PUT',
      allowedHeaders: '*',
      exposedHeaders: '',
      maxAgeInSeconds: 0,
    };
    await new BlobServiceClient(endpoint, key).setProperties({ cors: [rule] });
  },
};
