import type { S3ClientConfig } from '@aws-sdk/client-s3';
import { AwsS3StorageAdapter, type AwsS3StorageOptions } from '@larder/aws-s3';
import { FileStorage } from '@larder/file-storage';
import { S3StorageAdapter } from '@larder/s3';
import { onTestFinished } from 'vitest';
import { s3Client } from '../../src/clouds/s3.ts';
import {
  type Reply,
  type Script,
  type ScriptedRequest,
  startScriptedServer,
} from '../../src/network/index.ts';
import { S3_ACCOUNT } from '../../src/servers/accounts.ts';

export const MiB = 1024 ** 2;
export const GiB = 1024 ** 3;
/** Makes a write of `TWO_PARTS` a multipart upload. */
export const IN_PARTS = { chunkSize: 5 * MiB };
export const TWO_PARTS = Buffer.alloc(5 * MiB + 1);

export function xml(root: string, inner = ''): Reply {
  return { body: `<?xml version="1.0" encoding="UTF-8"?>\n<${root}>${inner}</${root}>` };
}

export function refusal(status: number, code: string, message = code): Reply {
  return { ...xml('Error', `<Code>${code}</Code><Message>${message}</Message>`), status };
}

export function found(headers: Reply['headers'] = {}): Reply {
  const time = 'Mon, 01 Jan 2024 00:00:00 GMT';
  return { headers: { etag: '"v1"', 'content-length': 4, 'last-modified': time, ...headers } };
}

export function listing(inner = ''): Reply {
  return xml('ListBucketResult', `<IsTruncated>false</IsTruncated>${inner}`);
}

export const READ_BY_ANYONE =
  '<Grant><Grantee><URI>http://acs.amazonaws.com/groups/global/AllUsers</URI></Grantee><Permission>READ</Permission></Grant>';

export function acl(grants = ''): Reply {
  return xml('AccessControlPolicy', `<AccessControlList>${grants}</AccessControlList>`);
}

/** How S3 answers when all is well, and every file holds `text`. */
export const USUAL = {
  AbortMultipartUpload: () => ({ status: 204 }),
  CompleteMultipartUpload: () => xml('CompleteMultipartUploadResult', '<ETag>"v2-2"</ETag>'),
  CopyObject: () => xml('CopyObjectResult', '<ETag>"v2"</ETag>'),
  CreateMultipartUpload: () => xml('InitiateMultipartUploadResult', '<UploadId>upload</UploadId>'),
  DeleteObject: () => ({ status: 204 }),
  DeleteObjects: () => xml('DeleteResult'),
  GetBucketAcl: () => acl(),
  GetBucketPolicy: () => refusal(404, 'NoSuchBucketPolicy'),
  GetBucketPolicyStatus: () => refusal(404, 'NoSuchBucketPolicy'),
  GetObject: () => ({ ...found(), body: 'text' }),
  GetObjectAcl: () => acl(),
  HeadObject: () => found(),
  ListObjectsV2: () => listing(),
  PutObject: () => ({ headers: { etag: '"v2"' } }),
  PutObjectAcl: () => ({}),
  UploadPart: () => ({ headers: { etag: '"part"' } }),
  UploadPartCopy: () => xml('CopyPartResult', '<ETag>"part"</ETag>'),
};

type Action = keyof typeof USUAL;

function actionOf({ method, path, query, headers }: ScriptedRequest): Action {
  const copies = 'x-amz-copy-source' in headers;
  if (method === 'HEAD') return 'HeadObject';
  if (query.has('acl') && /^\/[^/]+\/?$/.test(path)) return 'GetBucketAcl';
  if (query.has('policy')) return 'GetBucketPolicy';
  if (query.has('acl')) return method === 'GET' ? 'GetObjectAcl' : 'PutObjectAcl';
  if (query.has('policyStatus')) return 'GetBucketPolicyStatus';
  if (query.has('list-type')) return 'ListObjectsV2';
  if (query.has('delete')) return 'DeleteObjects';
  if (query.has('uploads')) return 'CreateMultipartUpload';
  if (query.has('partNumber')) return copies ? 'UploadPartCopy' : 'UploadPart';
  if (query.has('uploadId')) return method === 'POST' ? 'CompleteMultipartUpload' : 'AbortMultipartUpload';
  if (method === 'PUT') return copies ? 'CopyObject' : 'PutObject';
  return method === 'GET' ? 'GetObject' : 'DeleteObject';
}

let isNative = false;

/** From here on in this test file, `scripted` makes the adapter that has no SDK. */
export function useNativeAdapter(): void {
  isNative = true;
}

/** A storage on a server that plays S3, with a script for each action that is not to go as usual. */
export async function scripted(
  scripts: Partial<Record<Action, Script>> = {},
  options: Partial<AwsS3StorageOptions> = {},
  config: S3ClientConfig = {},
) {
  const server = await startScriptedServer((request, response) => {
    const action = actionOf(request);
    return (scripts[action] ?? USUAL[action])(request, response);
  });
  const client = s3Client({ ...S3_ACCOUNT, endpoint: server.endpoint }, config);
  onTestFinished(() => {
    client.destroy();
    return server.stop();
  });
  const adapterWith = (settings: AwsS3StorageOptions) =>
    isNative
      ? new S3StorageAdapter({ endpoint: server.endpoint, credentials: S3_ACCOUNT.credentials, ...settings })
      : new AwsS3StorageAdapter(client, settings);
  return {
    server,
    client,
    /** Makes another adapter on the same server, with the same credentials. */
    adapterWith,
    storage: new FileStorage(adapterWith({ bucket: 'files', provider: 'aws', ...options })),
    actions: () => server.requests.map(actionOf),
    sent: (action: Action) => server.requests.filter((request) => actionOf(request) === action),
  };
}
