/** The part of S3's API that Larder uses. Names are those of S3's API reference, and so also those of the AWS SDK. */

export interface BucketAddress {
  readonly Bucket: string;
}

export interface ObjectAddress extends BucketAddress {
  readonly Key: string;
}

export interface UploadAddress extends ObjectAddress {
  readonly UploadId: string;
}

export interface PartAddress extends UploadAddress, CustomerKeyParams {
  readonly PartNumber: number;
}

export interface ManagedKeyParams {
  readonly ServerSideEncryption?: string;
  readonly SSEKMSKeyId?: string;
  readonly SSEKMSEncryptionContext?: string;
  readonly BucketKeyEnabled?: boolean;
}

export interface CustomerKeyParams {
  readonly SSECustomerAlgorithm?: string;
  /** In base64. The transport adds its MD5. */
  readonly SSECustomerKey?: string;
}

export interface Conditions {
  readonly IfMatch?: string;
  readonly IfNoneMatch?: string;
}

interface ObjectHeaders {
  readonly ContentType?: string;
  readonly CacheControl?: string;
  readonly ContentDisposition?: string;
  readonly ContentEncoding?: string;
  readonly ContentLanguage?: string;
  /** The Expires header as it is, which need not be a date: `0` is as common. */
  readonly ExpiresString?: string;
  readonly WebsiteRedirectLocation?: string;
  readonly Metadata?: Readonly<Record<string, string>>;
}

/** What is said about an object by the request that creates it. */
export interface ObjectParams extends ObjectAddress, ObjectHeaders, ManagedKeyParams, CustomerKeyParams {
  readonly ACL?: 'public-read';
  readonly StorageClass?: string;
  readonly Tagging?: string;
}

export interface SourceParams {
  readonly CopySource: string;
  readonly CopySourceIfMatch?: string;
  readonly CopySourceSSECustomerAlgorithm?: string;
  readonly CopySourceSSECustomerKey?: string;
}

/** Replace the stored headers in the reply to one GET. */
interface ResponseHeaders {
  readonly ResponseContentType?: string;
  readonly ResponseCacheControl?: string;
  readonly ResponseContentDisposition?: string;
  readonly ResponseContentEncoding?: string;
  readonly ResponseContentLanguage?: string;
}

interface Contents {
  readonly Body: Uint8Array;
  readonly ContentMD5?: string;
}

/** The headers of the reply to a HEAD or a GET. */
export interface FoundObject extends ObjectHeaders, ManagedKeyParams {
  readonly ContentLength?: number;
  readonly ContentRange?: string;
  readonly ETag?: string;
  readonly LastModified?: Date;
  readonly TagCount?: number;
  readonly SSECustomerAlgorithm?: string;
  readonly ChecksumType?: string;
  readonly ChecksumSHA1?: string;
  readonly ChecksumSHA256?: string;
}

export interface Download extends FoundObject {
  /** The bytes as they are stored. It fails if they are cut short, or differ from a checksum that came with them. */
  readonly Body: Uint8Array | AsyncIterable<Uint8Array>;
  /** Frees the connection. It may be called more than once. */
  close(): void;
}

export interface PartReceipt {
  readonly ETag?: string;
  readonly ChecksumCRC32?: string;
}

export interface CompletedPart extends PartReceipt {
  readonly PartNumber: number;
}

export interface KeyError {
  readonly Key?: string;
  readonly Code?: string;
  readonly Message?: string;
}

export interface AccessControlList {
  readonly Grants?: readonly { Grantee?: { URI?: string }; Permission?: string }[];
}

export interface ListingParams extends BucketAddress {
  readonly Prefix?: string;
  readonly Delimiter?: string;
  readonly EncodingType?: 'url';
}

export interface ListingPage {
  readonly IsTruncated?: boolean;
  readonly EncodingType?: string;
  readonly CommonPrefixes?: readonly { Prefix?: string }[];
}

export interface ObjectPage extends ListingPage {
  readonly KeyCount?: number;
  readonly NextContinuationToken?: string;
  readonly Contents?: readonly { Key?: string; Size?: number; ETag?: string; LastModified?: Date }[];
}

export interface PartPage {
  readonly IsTruncated?: boolean;
  readonly NextPartNumberMarker?: string;
  readonly Parts?: readonly (PartReceipt & { PartNumber?: number; Size?: number; LastModified?: Date })[];
}

export interface UploadPage extends ListingPage {
  readonly NextKeyMarker?: string;
  readonly NextUploadIdMarker?: string;
  readonly Uploads?: readonly { Key?: string; UploadId?: string; Initiated?: Date }[];
}

/** Each action with its input and its output. Any field of an output can be absent, as not every store sends it. */
interface Actions {
  AbortMultipartUpload: [UploadAddress, unknown];
  CompleteMultipartUpload: [
    UploadAddress & CustomerKeyParams & Conditions & { MultipartUpload: { Parts: readonly CompletedPart[] } },
    { ETag?: string; Bucket?: string },
  ];
  CopyObject: [
    ObjectParams & SourceParams & Conditions & { MetadataDirective: 'COPY' | 'REPLACE' },
    { CopyObjectResult?: { ETag?: string } },
  ];
  CreateMultipartUpload: [ObjectParams & { ChecksumAlgorithm?: 'CRC32' }, { UploadId?: string }];
  DeleteObject: [ObjectAddress & Pick<Conditions, 'IfMatch'>, unknown];
  DeleteObjects: [
    BucketAddress & { Delete: { Objects: readonly { Key: string }[]; Quiet: true } },
    { Errors?: readonly KeyError[] },
  ];
  GetBucketAcl: [BucketAddress, AccessControlList];
  GetBucketPolicy: [BucketAddress, { Policy?: string }];
  GetBucketPolicyStatus: [BucketAddress, { PolicyStatus?: { IsPublic?: boolean } }];
  GetBucketVersioning: [BucketAddress, { Status?: string }];
  GetObject: [
    ObjectAddress & CustomerKeyParams & Conditions & ResponseHeaders & { Range?: string },
    Download,
  ];
  GetObjectAcl: [ObjectAddress, AccessControlList];
  GetObjectTagging: [ObjectAddress, { TagSet?: readonly { Key?: string; Value?: string }[] }];
  HeadObject: [ObjectAddress & CustomerKeyParams & { ChecksumMode?: 'ENABLED' }, FoundObject];
  ListMultipartUploads: [
    ListingParams & { KeyMarker?: string; UploadIdMarker?: string; MaxUploads?: number },
    UploadPage,
  ];
  ListObjectsV2: [
    ListingParams & { MaxKeys?: number; ContinuationToken?: string; StartAfter?: string },
    ObjectPage,
  ];
  ListParts: [UploadAddress & CustomerKeyParams & { PartNumberMarker?: string; MaxParts?: number }, PartPage];
  PutObject: [ObjectParams & Conditions & Contents, { ETag?: string }];
  PutObjectAcl: [ObjectAddress & { ACL: 'public-read' | 'private' }, unknown];
  UploadPart: [PartAddress & Contents & { ChecksumAlgorithm?: 'CRC32' }, PartReceipt];
  UploadPartCopy: [
    PartAddress & SourceParams & { CopySourceRange: string },
    { CopyPartResult?: PartReceipt },
  ];
}

export type Action = keyof Actions;
export type Input<A extends Action> = Actions[A][0];
export type Output<A extends Action> = Actions[A][1];
