import type { BlobGetPropertiesResponse } from '@azure/storage-blob';
import { StorageError } from '@larder/file-storage';
import {
  decodeMetadata,
  type FileRecord,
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
  return {
    path,
    size,
    ...toVersion(blob, lastModifiedMs),
    mimeType: blob.contentType || UNKNOWN_MIME_TYPE,
    cacheControl: blob.cacheControl,
    contentDisposition: blob.contentDisposition,
    contentEncoding: blob.contentEncoding,
    contentLanguage: blob.contentLanguage,
    metadata,
    native,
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
