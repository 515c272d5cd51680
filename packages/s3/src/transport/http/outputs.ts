/** Where the fields of each action's output are, in the headers and the XML of its reply. */
import type { AccessControlList, Action, FoundObject, ListingPage, Output, PartReceipt } from '../actions.ts';
import type { ReplyHeaders } from './client.ts';
import { childOf, textOf, type XmlElement } from './xml.ts';

const METADATA = 'x-amz-meta-';

/** The actions whose reply is XML or empty. */
export type XmlAction = Exclude<Action, 'GetObject' | 'GetBucketPolicy'>;

type Readers = {
  readonly [A in XmlAction]: (root: XmlElement | undefined, headers: ReplyHeaders) => Output<A>;
};

/** Each throws a `SyntaxError` for a field that is not of its type. */
export const OUTPUTS: Readers = {
  AbortMultipartUpload: () => ({}),
  CompleteMultipartUpload: (root) => ({ ETag: textOf(root, 'ETag'), Bucket: textOf(root, 'Bucket') }),
  CopyObject: (root) => ({ CopyObjectResult: receiptOf(root) }),
  CreateMultipartUpload: (root) => ({ UploadId: textOf(root, 'UploadId') }),
  DeleteObject: () => ({}),
  DeleteObjects(root) {
    // Failures are all that a quiet reply lists, so any other document would pass for a success.
    if (root && root.name !== 'DeleteResult') throw new SyntaxError('It is not the result of a delete');
    const Errors = each(root, 'Error', (error) => ({
      Key: textOf(error, 'Key'),
      Code: textOf(error, 'Code'),
      Message: textOf(error, 'Message'),
    }));
    return { Errors };
  },
  GetBucketAcl: aclOf,
  GetBucketPolicyStatus: (root) => ({ PolicyStatus: { IsPublic: toFlag(textOf(root, 'IsPublic')) } }),
  GetBucketVersioning: (root) => ({ Status: textOf(root, 'Status') || undefined }),
  GetObjectAcl: aclOf,
  GetObjectTagging: (root) => ({
    TagSet: each(childOf(root, 'TagSet'), 'Tag', (tag) => ({
      Key: textOf(tag, 'Key'),
      Value: textOf(tag, 'Value'),
    })),
  }),
  HeadObject: (_, headers) => foundObjectOf(headers),
  ListMultipartUploads: (root) => ({
    ...pageOf(root),
    NextKeyMarker: textOf(root, 'NextKeyMarker'),
    NextUploadIdMarker: textOf(root, 'NextUploadIdMarker'),
    Uploads: each(root, 'Upload', (upload) => ({
      Key: textOf(upload, 'Key'),
      UploadId: textOf(upload, 'UploadId'),
      Initiated: toDate(textOf(upload, 'Initiated')),
    })),
  }),
  ListObjectsV2: (root) => ({
    ...pageOf(root),
    KeyCount: toCount(textOf(root, 'KeyCount')),
    NextContinuationToken: textOf(root, 'NextContinuationToken'),
    Contents: each(root, 'Contents', (object) => ({
      Key: textOf(object, 'Key'),
      Size: toCount(textOf(object, 'Size')),
      ETag: textOf(object, 'ETag'),
      LastModified: toDate(textOf(object, 'LastModified')),
      StorageClass: textOf(object, 'StorageClass'),
    })),
  }),
  ListParts: (root) => ({
    IsTruncated: toFlag(textOf(root, 'IsTruncated')),
    NextPartNumberMarker: textOf(root, 'NextPartNumberMarker'),
    Parts: each(root, 'Part', (part) => ({
      ...receiptOf(part),
      PartNumber: toCount(textOf(part, 'PartNumber')),
      Size: toCount(textOf(part, 'Size')),
      LastModified: toDate(textOf(part, 'LastModified')),
    })),
  }),
  PutObject: (_, headers) => ({ ETag: headers.etag }),
  PutObjectAcl: () => ({}),
  UploadPart: (_, headers) => ({ ETag: headers.etag, ChecksumCRC32: headers['x-amz-checksum-crc32'] }),
  UploadPartCopy: (root) => ({ CopyPartResult: receiptOf(root) }),
};

export function foundObjectOf(headers: ReplyHeaders): FoundObject {
  const metadata: [string, string][] = [];
  for (const name in headers) {
    if (name.startsWith(METADATA)) metadata.push([name.slice(METADATA.length), headers[name] ?? '']);
  }
  return {
    ContentLength: toCount(headers['content-length']),
    ContentRange: headers['content-range'],
    ETag: headers.etag,
    LastModified: toDate(headers['last-modified']),
    ContentType: headers['content-type'],
    CacheControl: headers['cache-control'],
    ContentDisposition: headers['content-disposition'],
    ContentEncoding: headers['content-encoding'],
    ContentLanguage: headers['content-language'],
    ExpiresString: headers.expires,
    WebsiteRedirectLocation: headers['x-amz-website-redirect-location'],
    Metadata: Object.fromEntries(metadata),
    TagCount: toCount(headers['x-amz-tagging-count']),
    ServerSideEncryption: headers['x-amz-server-side-encryption'],
    SSEKMSKeyId: headers['x-amz-server-side-encryption-aws-kms-key-id'],
    BucketKeyEnabled: toFlag(headers['x-amz-server-side-encryption-bucket-key-enabled']),
    SSECustomerAlgorithm: headers['x-amz-server-side-encryption-customer-algorithm'],
    ChecksumType: headers['x-amz-checksum-type'],
    ChecksumSHA1: headers['x-amz-checksum-sha1'],
    ChecksumSHA256: headers['x-amz-checksum-sha256'],
  };
}

function pageOf(root: XmlElement | undefined): ListingPage {
  const prefixes = each(root, 'CommonPrefixes', (common) => ({ Prefix: textOf(common, 'Prefix') }));
  return {
    IsTruncated: toFlag(textOf(root, 'IsTruncated')),
    EncodingType: textOf(root, 'EncodingType'),
    CommonPrefixes: prefixes?.length ? prefixes : undefined,
  };
}

function receiptOf(element: XmlElement | undefined): PartReceipt {
  return { ETag: textOf(element, 'ETag'), ChecksumCRC32: textOf(element, 'ChecksumCRC32') };
}

function aclOf(root: XmlElement | undefined): AccessControlList {
  return {
    Grants: each(childOf(root, 'AccessControlList'), 'Grant', (grant) => ({
      Grantee: { URI: textOf(childOf(grant, 'Grantee'), 'URI') },
      Permission: textOf(grant, 'Permission'),
    })),
  };
}

function each<T>(
  parent: XmlElement | undefined,
  name: string,
  read: (child: XmlElement) => T,
): T[] | undefined {
  return parent?.children.filter((child) => child.name === name).map(read);
}

function toCount(text: string | undefined): number | undefined {
  if (!text) return undefined;
  return /^\d{1,15}$/.test(text) ? Number(text) : malformed('number');
}

function toDate(text: string | undefined): Date | undefined {
  if (!text) return undefined;
  const date = new Date(text);
  return Number.isNaN(date.getTime()) ? malformed('date') : date;
}

/** S3's reference shows a policy's status in capitals. */
function toFlag(text: string | undefined): boolean | undefined {
  if (!text) return undefined;
  const word = text.toLowerCase();
  return word === 'true' || (word === 'false' ? false : malformed('flag'));
}

function malformed(type: string): never {
  throw new SyntaxError(`It has a malformed ${type}`);
}
