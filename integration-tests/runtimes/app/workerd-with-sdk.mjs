// The adapter over the AWS SDK, whose browser build Wrangler chooses. It answers with what became of a call.
import process from 'node:process';
import { S3Client } from '@aws-sdk/client-s3';
import { AwsS3StorageAdapter } from '@larder/aws-s3';
import { FileStorage } from '@larder/file-storage';

const { bucket, provider, acls, prefix, ...connection } = JSON.parse(process.env.LARDER_APP).s3;
const client = new S3Client({ ...connection, forcePathStyle: true });
const storage = new FileStorage(new AwsS3StorageAdapter(client, { bucket, provider, acls, prefix }));

const CALLS = {
  '/list': () => storage.list().toArray(),
  '/read-missing': () => storage.readToString('missing.txt'),
  '/write-in-parts': () => storage.write('large.bin', new Blob([new Uint8Array(20 * 2 ** 20)]).stream()),
};

export default {
  fetch: (request) =>
    CALLS[new URL(request.url).pathname]().then(
      () => Response.json({}),
      ({ code, message, retryable }) => Response.json({ code, message, retryable }),
    ),
};
