import {
  decodeMetadata,
  type FileRecord,
  type TargetRequest,
  UNKNOWN_MIME_TYPE,
} from '@larder/file-storage/adapter';
import type { FoundObject } from '../transport/actions.ts';
import { incompleteReply } from '../transport/errors.ts';
import type { Bucket } from '../transport/requests.ts';
import { toNative } from './native.ts';

/** Describes the version that a GET or a HEAD found. */
export async function toRecord(
  bucket: Bucket,
  path: string,
  found: FoundObject,
  size: number | undefined = found.ContentLength,
): Promise<FileRecord> {
  if (size === undefined) throw incompleteReply('length');
  const { metadata, lastModifiedMs } = decodeMetadata(found.Metadata);
  return {
    path,
    size,
    lastModifiedMs: lastModifiedMs ?? toSecond(found.LastModified?.getTime() ?? 0),
    etag: bareEtag(found.ETag),
    mimeType: found.ContentType || UNKNOWN_MIME_TYPE,
    cacheControl: found.CacheControl || undefined,
    contentDisposition: found.ContentDisposition || undefined,
    contentEncoding: found.ContentEncoding || undefined,
    contentLanguage: found.ContentLanguage || undefined,
    metadata,
    native: toNative(await bucket.endpoint(), bucket.address(path), found),
  };
}

/** Describes what was just stored. The reply has no time, and asking for it would cost a request. */
export function storedRecord(
  path: string,
  request: TargetRequest,
  size: number,
  etag: string | undefined,
): FileRecord {
  const lastModifiedMs = request.lastModifiedMs ?? toSecond(Date.now());
  return { ...request.attributes, path, size, lastModifiedMs, etag: bareEtag(etag) };
}

export function bareEtag(etag: string | undefined): string {
  const bare = etag?.replace(/^W\/|"/g, '');
  if (!bare) throw incompleteReply('etag');
  return bare;
}

export function quoteEtag(etag: string | undefined): string | undefined {
  return etag === undefined ? undefined : `"${etag}"`;
}

/** Rounds down to a second, so that a listing with milliseconds agrees with the Last-Modified header. */
export function toSecond(ms: number): number {
  return Math.floor(ms / 1000) * 1000;
}
