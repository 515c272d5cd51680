/** Turns an action into the HTTP request that S3's API reference gives for it. */
import type { Action, Input } from '../actions.ts';
import { contentMd5 } from '../digests.ts';
import { Crc32 } from './checksums.ts';
import type { Query } from './signer.ts';
import { textElement } from './xml.ts';

export interface EncodedRequest {
  readonly method: string;
  readonly key: string;
  readonly query: Query;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Uint8Array | undefined;
}

const ROUTES: Readonly<Record<Action, readonly [method: string, name?: string, value?: string]>> = {
  AbortMultipartUpload: ['DELETE'],
  CompleteMultipartUpload: ['POST'],
  CopyObject: ['PUT'],
  CreateMultipartUpload: ['POST', 'uploads'],
  DeleteObject: ['DELETE'],
  DeleteObjects: ['POST', 'delete'],
  GetBucketAcl: ['GET', 'acl'],
  GetBucketPolicy: ['GET', 'policy'],
  GetBucketPolicyStatus: ['GET', 'policyStatus'],
  GetBucketVersioning: ['GET', 'versioning'],
  GetObject: ['GET'],
  GetObjectAcl: ['GET', 'acl'],
  GetObjectTagging: ['GET', 'tagging'],
  HeadObject: ['HEAD'],
  ListMultipartUploads: ['GET', 'uploads'],
  ListObjectsV2: ['GET', 'list-type', '2'],
  ListParts: ['GET'],
  PutObject: ['PUT'],
  PutObjectAcl: ['PUT', 'acl'],
  UploadPart: ['PUT'],
  UploadPartCopy: ['PUT'],
};

type Param = { [A in Action]: keyof Input<A> }[Action];
/** The parameters that are more than one header or one value of the query. */
type Structured = Pick<Input<'PutObject'>, 'Bucket'> &
  Partial<
    Pick<Input<'PutObject'>, 'Key' | 'Body' | 'Metadata'> &
      Pick<Input<'CompleteMultipartUpload'>, 'MultipartUpload'> &
      Pick<Input<'DeleteObjects'>, 'Delete'> &
      Pick<Input<'UploadPart'>, 'ChecksumAlgorithm'>
  >;

/** The header of each parameter, or after `?` its name in the query. The type demands a place for every parameter. */
const PLACES: Readonly<Record<Exclude<Param, keyof Structured>, string>> = {
  ACL: 'x-amz-acl',
  BucketKeyEnabled: 'x-amz-server-side-encryption-bucket-key-enabled',
  CacheControl: 'cache-control',
  ChecksumMode: 'x-amz-checksum-mode',
  ContentDisposition: 'content-disposition',
  ContentEncoding: 'content-encoding',
  ContentLanguage: 'content-language',
  ContentMD5: 'content-md5',
  ContentType: 'content-type',
  ContinuationToken: '?continuation-token',
  CopySource: 'x-amz-copy-source',
  CopySourceIfMatch: 'x-amz-copy-source-if-match',
  CopySourceRange: 'x-amz-copy-source-range',
  CopySourceSSECustomerAlgorithm: 'x-amz-copy-source-server-side-encryption-customer-algorithm',
  CopySourceSSECustomerKey: 'x-amz-copy-source-server-side-encryption-customer-key',
  Delimiter: '?delimiter',
  EncodingType: '?encoding-type',
  ExpiresString: 'expires',
  IfMatch: 'if-match',
  IfNoneMatch: 'if-none-match',
  KeyMarker: '?key-marker',
  MaxKeys: '?max-keys',
  MaxParts: '?max-parts',
  MaxUploads: '?max-uploads',
  MetadataDirective: 'x-amz-metadata-directive',
  PartNumber: '?partNumber',
  PartNumberMarker: '?part-number-marker',
  Prefix: '?prefix',
  Range: 'range',
  ResponseCacheControl: '?response-cache-control',
  ResponseContentDisposition: '?response-content-disposition',
  ResponseContentEncoding: '?response-content-encoding',
  ResponseContentLanguage: '?response-content-language',
  ResponseContentType: '?response-content-type',
  ServerSideEncryption: 'x-amz-server-side-encryption',
  SSECustomerAlgorithm: 'x-amz-server-side-encryption-customer-algorithm',
  SSECustomerKey: 'x-amz-server-side-encryption-customer-key',
  SSEKMSEncryptionContext: 'x-amz-server-side-encryption-context',
  SSEKMSKeyId: 'x-amz-server-side-encryption-aws-kms-key-id',
  StartAfter: '?start-after',
  StorageClass: 'x-amz-storage-class',
  Tagging: 'x-amz-tagging',
  UploadId: '?uploadId',
  UploadIdMarker: '?upload-id-marker',
  WebsiteRedirectLocation: 'x-amz-website-redirect-location',
};

const NO_BYTES = new Uint8Array(0);

/** With `checksums`, a file is stored with its CRC32, and a whole read asks for it back. */
export function encode(action: Action, input: Structured, checksums: boolean): EncodedRequest {
  const [method, subresource, value = ''] = ROUTES[action];
  const query: [string, string][] = subresource ? [[subresource, value]] : [];
  const headers: Record<string, string> = {};
  for (const param in input) {
    const [place, given] = [PLACES[param as keyof typeof PLACES], input[param as keyof Structured]];
    if (!place || given === undefined) continue;
    if (place[0] === '?') query.push([place.slice(1), String(given)]);
    else headers[place] = String(given);
    if (place.endsWith('customer-key'))
      headers[`${place}-md5`] = contentMd5(Buffer.from(String(given), 'base64'));
  }

  const { Key: key = '', Body, Metadata = {}, ChecksumAlgorithm } = input;
  for (const [name, text] of Object.entries(Metadata)) headers[`x-amz-meta-${name.toLowerCase()}`] = text;
  if (Body && (action === 'PutObject' ? checksums : ChecksumAlgorithm)) {
    headers['x-amz-checksum-crc32'] = new Crc32().update(Body).digest('base64');
  } else if (ChecksumAlgorithm) {
    headers['x-amz-checksum-algorithm'] = ChecksumAlgorithm;
  }
  if (action === 'GetObject' && checksums && !headers.range) headers['x-amz-checksum-mode'] = 'ENABLED';

  const xml = documentOf(input);
  if (xml) headers['content-type'] = 'application/xml';
  if (xml && input.Delete) headers['content-md5'] = contentMd5(xml);
  // A store refuses a PUT or a POST that has no length, even an empty one.
  const body = Body ?? xml ?? (method === 'PUT' || method === 'POST' ? NO_BYTES : undefined);
  return { method, key, query, headers, body };
}

function documentOf({ Delete, MultipartUpload }: Structured): Uint8Array | undefined {
  if (Delete) {
    const objects = Delete.Objects.map(({ Key }) => `<Object>${textElement('Key', Key)}</Object>`);
    return toDocument('Delete', objects.join('') + textElement('Quiet', String(Delete.Quiet)));
  }
  const parts = MultipartUpload?.Parts.map(
    ({ PartNumber, ETag, ChecksumCRC32 }) =>
      `<Part>${textElement('ETag', ETag)}${textElement('ChecksumCRC32', ChecksumCRC32)}${textElement('PartNumber', PartNumber)}</Part>`,
  );
  return parts && toDocument('CompleteMultipartUpload', parts.join(''));
}

function toDocument(root: string, inner: string): Uint8Array {
  const start = `<?xml version="1.0" encoding="UTF-8"?><${root} xmlns="http://s3.amazonaws.com/doc/2006-03-01/">`;
  return Buffer.from(`${start}${inner}</${root}>`);
}
