/**
 * Objects as the service describes them, to and from Larder's records.
 *
 * One entry of their metadata is a stored format of this adapter's own: `larder_cache` says that the object has a
 * Cache-Control which the service also sends for objects that have none.
 */
import type { IncomingHttpHeaders } from 'node:http';
import {
  type DecodedMetadata,
  decodeMetadata,
  encodeMetadata,
  type FileRecord,
  type NativeAttributes,
  type TargetRequest,
  UNKNOWN_MIME_TYPE,
} from '@larder/file-storage/adapter';
import { unexpectedReply } from '../transport/errors.ts';

/** The fields of the JSON API's object that Larder uses. */
export interface ObjectResource {
  readonly bucket?: string;
  readonly name?: string;
  readonly size?: string;
  readonly generation?: string;
  readonly timeCreated?: string;
  readonly updated?: string;
  readonly md5Hash?: string;
  readonly contentType?: string;
  readonly cacheControl?: string;
  readonly contentDisposition?: string;
  readonly contentEncoding?: string;
  readonly contentLanguage?: string;
  readonly storageClass?: string;
  readonly kmsKeyName?: string;
  readonly customTime?: string;
  readonly metadata?: Readonly<Record<string, string>>;
}

/** A record carries its whole resource, so that a copy can keep the fields that Larder has no attribute for. */
interface GcsAttributes extends NativeAttributes {
  readonly resource: ObjectResource;
}

const FORMAT = 'gcs';
const OWN_CACHE_CONTROL = 'larder_cache';
const DEFAULT_CACHE_CONTROL =
  /^(?:private, max-age=0|public, max-age=3600|no-cache, no-store, max-age=0(?:, must-revalidate)?)$/;
const METADATA_HEADER = 'x-goog-meta-';

/** The object that a request copies, if the request is a copy and its source is in Cloud Storage. */
export function sourceOf({ sourceNative }: TargetRequest): ObjectResource | undefined {
  return sourceNative?.format === FORMAT ? (sourceNative as GcsAttributes).resource : undefined;
}

export function toResource(request: TargetRequest, writeId?: string): ObjectResource {
  const { attributes, lastModifiedMs } = request;
  const source = sourceOf(request);
  const { mimeType, cacheControl, contentDisposition, contentEncoding, contentLanguage } = attributes;
  const metadata = encodeMetadata(attributes.metadata, { lastModifiedMs, writeId, source: source?.metadata });
  if (cacheControl && DEFAULT_CACHE_CONTROL.test(cacheControl)) metadata[OWN_CACHE_CONTROL] = '1';
  return {
    contentType: mimeType,
    cacheControl,
    contentDisposition,
    contentEncoding,
    contentLanguage,
    customTime: source?.customTime,
    metadata,
  };
}

export function toRecord(path: string, resource: ObjectResource): FileRecord {
  const size = Number(resource.size);
  if (!resource.generation || !Number.isSafeInteger(size))
    throw unexpectedReply('it has no generation or size');
  const { metadata, lastModifiedMs } = metadataOf(resource);
  const native: GcsAttributes = { format: FORMAT, metadata: resource.metadata, resource };
  return {
    path,
    size,
    // A download has the time to the second, and all must agree. `updated` would also move with the ACL.
    lastModifiedMs: lastModifiedMs ?? (Math.floor(Date.parse(resource.timeCreated ?? '') / 1000) * 1000 || 0),
    etag: String(resource.generation),
    mimeType: resource.contentType || UNKNOWN_MIME_TYPE,
    cacheControl: resource.cacheControl,
    contentDisposition: resource.contentDisposition,
    contentEncoding: resource.contentEncoding,
    contentLanguage: resource.contentLanguage,
    metadata,
    native,
  };
}

export function metadataOf({ metadata }: ObjectResource): DecodedMetadata {
  if (!metadata) return { metadata: {} };
  return decodeMetadata({ ...metadata, [OWN_CACHE_CONTROL]: undefined });
}

/** The object that the headers of a download from the XML API describe. */
export function fromHeaders(headers: IncomingHttpHeaders): ObjectResource {
  const header = (name: string): string | undefined => headers[name] as string | undefined;
  const metadata = Object.fromEntries(
    Object.keys(headers)
      .filter((name) => name.startsWith(METADATA_HEADER))
      // Other tools store UTF-8, and Node reads headers as Latin-1.
      .map((name) => [
        name.slice(METADATA_HEADER.length),
        Buffer.from(header(name) ?? '', 'latin1').toString(),
      ]),
  );
  const cacheControl = header('cache-control');
  const isDefault = DEFAULT_CACHE_CONTROL.test(cacheControl ?? '') && !metadata[OWN_CACHE_CONTROL];
  return {
    size: header('x-goog-stored-content-length'),
    generation: header('x-goog-generation'),
    timeCreated: header('last-modified'),
    contentType: header('content-type'),
    cacheControl: isDefault ? undefined : cacheControl,
    contentDisposition: header('content-disposition'),
    contentEncoding: header('content-encoding'),
    contentLanguage: header('content-language'),
    storageClass: header('x-goog-storage-class'),
    kmsKeyName: header('x-goog-encryption-kms-key-name'),
    customTime: header('x-goog-custom-time'),
    metadata,
  };
}
