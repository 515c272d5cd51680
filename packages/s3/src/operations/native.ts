/** What a copy or a move keeps of an object beyond the attributes that Larder knows. */
import { isDeepStrictEqual } from 'node:util';
import {
  type Call,
  type CopyRequest,
  decodeMetadata,
  type NativeAttributes,
  type TargetRequest,
} from '@larder/file-storage/adapter';
import type { FoundObject, ManagedKeyParams, ObjectAddress, ObjectParams } from '../transport/actions.ts';
import type { Bucket } from '../transport/requests.ts';

/** Only these characters reach the store as they were signed. */
const SENDABLE = /^[ -~]*$/;

export interface S3NativeAttributes extends NativeAttributes {
  readonly format: 's3';
  readonly endpoint: string;
  readonly address: ObjectAddress;
  readonly expires: string | undefined;
  readonly redirect: string | undefined;
  readonly managedKey: ManagedKeyParams;
  readonly hasTags: boolean;
}

export interface Inherited {
  /** The source's stored metadata entries, where the target can hold them as they are. */
  readonly metadata?: NativeAttributes['metadata'];
  readonly expires?: string;
  readonly params?: ManagedKeyParams & Pick<ObjectParams, 'WebsiteRedirectLocation' | 'Tagging'>;
}

export function toNative(endpoint: string, address: ObjectAddress, found: FoundObject): S3NativeAttributes {
  const { ServerSideEncryption, SSEKMSKeyId, BucketKeyEnabled } = found;
  return {
    format: 's3',
    endpoint,
    address,
    metadata: found.Metadata,
    expires: found.ExpiresString,
    redirect: found.WebsiteRedirectLocation,
    managedKey: { ServerSideEncryption, SSEKMSKeyId, BucketKeyEnabled },
    hasTags: Boolean(found.TagCount),
  };
}

/** Whether the store can copy the source's headers by itself, which keeps even those that cannot be sent back to it. */
export function keepsAllHeaders(
  { source, attributes, lastModifiedMs }: CopyRequest,
  { settings }: Bucket,
): boolean {
  const { path, size, etag, lastModifiedMs: _, native, ...stored } = source;
  if (native?.format !== 's3') return false;
  // MinIO drops Expires from such a copy, and an unnamed store may be MinIO.
  if ((native as S3NativeAttributes).expires && ['minio', 'generic'].includes(settings.provider))
    return false;
  const givenTime = lastModifiedMs ?? decodeMetadata(native.metadata).lastModifiedMs;
  return givenTime === undefined && isDeepStrictEqual(stored, attributes);
}

/** `copiesTags` says that the store will carry the tags over by itself, as it does in a CopyObject. */
export async function inheritedFrom(
  { sourceNative }: TargetRequest,
  bucket: Bucket,
  copiesTags: boolean,
  call: Call,
): Promise<Inherited> {
  if (sourceNative?.format !== 's3') return {};
  const source = sourceNative as S3NativeAttributes;
  const isSameStore = source.endpoint === (await bucket.endpoint());
  const keepsUnderscores = isSameStore || bucket.settings.features.underscores;
  const entries = Object.entries(source.metadata ?? {}).filter(
    ([name, value]) => SENDABLE.test(String(value)) && (keepsUnderscores || !name.includes('_')),
  );
  const metadata = Object.fromEntries(entries);
  if (!isSameStore) return { metadata, expires: source.expires };
  const Tagging = source.hasTags && !copiesTags ? await readTags(bucket, source.address, call) : undefined;
  const params = { ...inheritedKey(source, bucket), WebsiteRedirectLocation: source.redirect, Tagging };
  return { metadata, expires: source.expires, params };
}

/** Within its bucket a file keeps its key, unless the adapter names one. Another bucket's own default comes first. */
function inheritedKey({ address, managedKey }: S3NativeAttributes, { settings }: Bucket): ManagedKeyParams {
  const isChosen = settings.managedKey.ServerSideEncryption ?? settings.customerKey.SSECustomerKey;
  // S3 reports AES256 for every file that has nothing stronger, and the bucket's default may be stronger by now.
  const isBaseline = settings.provider === 'aws' && managedKey.ServerSideEncryption === 'AES256';
  return isChosen || isBaseline || address.Bucket !== settings.bucket ? {} : managedKey;
}

async function readTags(bucket: Bucket, address: ObjectAddress, call: Call): Promise<string> {
  const { TagSet = [] } = await bucket.send('GetObjectTagging', address, call.signal);
  call.keepAlive();
  return TagSet.map(({ Key = '', Value = '' }) => [Key, Value].map(encodeURIComponent).join('=')).join('&');
}
