/** A store that speaks S3's protocol. `generic` is any other, and is trusted with nothing that it could ignore. */
export type S3Provider = 'aws' | 'r2' | 'minio' | 'b2' | 'ceph' | 'versity' | 'generic';

/** What a store does as S3 does. Many accept a header and ignore it, so what is not declared here is never sent. */
export interface S3Features {
  /** PutObject obeys `If-Match` and `If-None-Match`. */
  readonly conditionalWrites: boolean;
  /** CompleteMultipartUpload obeys them too. Otherwise a conditional write is one request, of up to 64 MiB. */
  readonly conditionalMultipart: boolean;
  /** CopyObject obeys them on its target. Otherwise a conditional copy is downloaded and uploaded. */
  readonly conditionalCopies: boolean;
  /** DeleteObject obeys `If-Match`. */
  readonly conditionalDeletes: boolean;
  /** Copies obey `x-amz-copy-source-if-match`. Otherwise further requests check the source. */
  readonly pinnedCopies: boolean;
  /** `If-Match` on a write takes the etag in quotes, as HTTP has it. */
  readonly quotedEtags: boolean;
  /** The etag of a file that was stored in one request, with no KMS or customer key, is its MD5. */
  readonly md5Etags: boolean;
  /** The `x-amz-checksum-*` headers work. Otherwise they are left out, whatever the client's settings. */
  readonly checksums: boolean;
  /** `a//b` and `a/../b` are keys like any other. Otherwise they are refused, as they might name another file. */
  readonly literalKeys: boolean;
  /** Listings show all keys, and no folder that is gone. Otherwise further requests correct them, as MinIO needs. */
  readonly exactListings?: boolean;
  /** A metadata name can hold `_`, which Ceph changes and nginx drops. Otherwise it is escaped. */
  readonly underscores: boolean;
  /** Files can have ACLs. */
  readonly objectAcls: boolean;
  /**
   * How the store tells whether a bucket is public: by S3's rating of its policy, by the policy itself, by the bucket's
   * ACL, or not at all.
   */
  readonly publicAccess?: 'policy-status' | 'policy' | 'acl' | 'hidden';
  /** Public files can be fetched from the endpoint with no signature. */
  readonly publicUrls: boolean;
  /** Signed POST forms work, which `maxSize` on a prepared upload needs. */
  readonly postUploads: boolean;
  /** A part whose connection breaks is dropped, not listed as whole. `preparePart` needs that. */
  readonly dropsCutParts?: boolean;
  /** The most keys in one DeleteObjects, up to 1,000. With 1, it is never used. */
  readonly deleteBatchSize: number;
  /** The most bytes that one CopyObject takes. A larger file is copied in parts. */
  readonly maxCopySize: number;
}

const AWS: Required<S3Features> = {
  conditionalWrites: true,
  conditionalMultipart: true,
  conditionalCopies: true,
  conditionalDeletes: true,
  pinnedCopies: true,
  quotedEtags: true,
  md5Etags: true,
  checksums: true,
  literalKeys: true,
  exactListings: true,
  underscores: true,
  objectAcls: true,
  publicAccess: 'policy-status',
  publicUrls: true,
  postUploads: true,
  dropsCutParts: true,
  deleteBatchSize: 1000,
  maxCopySize: 5 * 1024 ** 3,
};

const GENERIC: Required<S3Features> = {
  ...AWS,
  conditionalWrites: false,
  conditionalMultipart: false,
  conditionalCopies: false,
  conditionalDeletes: false,
  pinnedCopies: false,
  md5Etags: false,
  checksums: false,
  literalKeys: false,
  underscores: false,
  publicAccess: 'policy',
  postUploads: false,
  dropsCutParts: false,
  // Some stores mean a decimal 5 GB.
  maxCopySize: 4 * 1024 ** 3,
};

export const PROVIDERS: Readonly<Record<S3Provider, Required<S3Features>>> = {
  aws: AWS,
  r2: {
    ...GENERIC,
    conditionalWrites: true,
    conditionalMultipart: true,
    literalKeys: true,
    objectAcls: false,
    publicAccess: 'hidden',
    publicUrls: false,
    dropsCutParts: true,
    deleteBatchSize: 700,
  },
  minio: {
    ...GENERIC,
    conditionalWrites: true,
    conditionalMultipart: true,
    pinnedCopies: true,
    md5Etags: true,
    checksums: true,
    exactListings: false,
    objectAcls: false,
    postUploads: true,
    dropsCutParts: true,
  },
  b2: { ...GENERIC, objectAcls: false, publicAccess: 'acl' },
  ceph: {
    ...GENERIC,
    conditionalWrites: true,
    quotedEtags: false,
    literalKeys: true,
    postUploads: true,
    dropsCutParts: true,
  },
  versity: {
    ...AWS,
    conditionalCopies: false,
    md5Etags: false,
    literalKeys: false,
    objectAcls: false,
    publicAccess: 'policy',
    dropsCutParts: false,
  },
  generic: GENERIC,
};
