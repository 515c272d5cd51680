import type { BlobGetPropertiesResponse } from '@azure/storage-blob';
import { StorageError } from '@larder/file-storage';
import {
  decodeMetadata,
  type FileAttributes,
  type FileRecord,
  type Metadata,
  type NativeAttributes,
  UNKNOWN_MIME_TYPE,
} from '@larder/file-storage/adapter';

/** The metadata of a blob that is a directory, to a hierarchical namespace and to tools such as BlobFuse. */
export const DIRECTORY_METADATA: Readonly<Record<string, string>> = { hdi_isfolder: 'true' };

/** What the replies to `HEAD` and `GET` have in common. */
export type Properties = Pick<
  BlobGetPropertiesResponse,
  | 'etag'
  | 'lastModified'
  | 'contentLength'
  | 'contentType'
  | 'cacheControl'
  | 'contentDisposition'
  | 'contentEncoding'
  | 'contentLanguage'
  | 'metadata'
>;

export function isDirectory({ metadata }: Pick<Properties, 'metadata'>): boolean {
  return (metadata?.hdi_isfolder ?? metadata?.Hdi_isfolder)?.toLowerCase?.() === 'true';
}

export function toRecord(path: string, blob: Properties, size: number, native: NativeAttributes): FileRecord {
  const { metadata, lastModifiedMs } = decodeMetadata(blob.metadata);
  return { path, size, native, ...toVersion(blob, lastModifiedMs), ...toAttributes(blob, metadata) };
}

/** A listing has an empty element for a header that the blob lacks. */
export function toAttributes(blob: Omit<Properties, 'metadata'>, metadata: Metadata): FileAttributes {
  return {
    mimeType: blob.contentType || UNKNOWN_MIME_TYPE,
    cacheControl: blob.cacheControl || undefined,
    contentDisposition: blob.contentDisposition || undefined,
    contentEncoding: blob.contentEncoding || undefined,
    contentLanguage: blob.contentLanguage || undefined,
    metadata,
  };
}

export function toVersion(
  { etag, lastModified }: Pick<Properties, 'etag' | 'lastModified'>,
  givenTime: number | undefined,
): Pick<FileRecord, 'etag' | 'lastModifiedMs'> {
  if (!etag || !lastModified) {
    throw new StorageError(
      'unknown',
      'The reply has no etag or no time. Check that the endpoint is Blob Storage.',
    );
  }
  return { etag: etag.replaceAll('"', ''), lastModifiedMs: givenTime ?? lastModified.getTime() };
}

/** Adds the quotes that an etag needs in a conditional header. */
export function quoted(etag: string | undefined): string | undefined {
  return etag === undefined ? undefined : `"${etag}"`;
}
