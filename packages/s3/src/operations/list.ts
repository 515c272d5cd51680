import {
  type Call,
  compareKeys,
  hasCode,
  type ListedKey,
  type ListRequest,
  type ListResult,
} from '@larder/file-storage/adapter';
import { literalKey } from '../keys.ts';
import { incompleteReply, listedAsFile } from '../transport/errors.ts';
import type { Bucket } from '../transport/requests.ts';
import { bareEtag, toSecond } from './records.ts';

const MAX_PAGE_SIZE = 1000;
const MD5 = /^[0-9a-f]{32}$/;

export async function list(
  bucket: Bucket,
  prefix: string,
  request: ListRequest,
  call: Call,
  after?: string,
): Promise<ListResult> {
  const { settings } = bucket;
  const listed = literalKey(settings, prefix);
  const input = {
    Bucket: settings.bucket,
    Prefix: listed,
    Delimiter: request.deep ? undefined : '/',
    MaxKeys: Math.min(request.limit ?? MAX_PAGE_SIZE, MAX_PAGE_SIZE),
    ContinuationToken: request.cursor,
    StartAfter: after && settings.prefix + after,
    // XML cannot carry every character that a key may hold.
    EncodingType: 'url',
  } as const;
  const page = await bucket.send('ListObjectsV2', input, call.signal).catch((error: unknown) => {
    throw hasCode(error, 'not-found') ? listedAsFile(error) : error;
  });
  // Any other document would pass for an empty listing, on which a sync would delete.
  if (page.IsTruncated === undefined && page.KeyCount === undefined) throw incompleteReply('listing');
  if (page.IsTruncated && !page.NextContinuationToken) throw incompleteReply('token for the next page');

  const pathOf = (sent = ''): string | undefined => {
    const key = page.EncodingType === 'url' ? decodeURIComponent(sent.replaceAll('+', ' ')) : sent;
    return key.startsWith(listed) ? key.slice(settings.prefix.length) : undefined;
  };
  const entries: ListedKey[] = [];
  for (const original of page.Contents ?? []) {
    const key = pathOf(original.Key);
    if (key === undefined) continue;
    const lastModifiedMs = toSecond(original.LastModified?.getTime() ?? 0);
    const etag = original.ETag ? bareEtag(original.ETag) : undefined;
    // An etag that only looks like an MD5, as with a KMS key, matches no file and so misleads nobody.
    const md5 = etag && MD5.test(etag) ? etag : undefined;
    const storedAtMs = original.LastModified?.getTime();
    entries.push({ key, size: original.Size ?? 0, lastModifiedMs, etag, md5, storedAtMs, original });
  }
  for (const original of page.CommonPrefixes ?? []) {
    const key = pathOf(original.Prefix);
    if (key !== undefined) entries.push({ key, original });
  }
  if (page.CommonPrefixes) entries.sort((a, b) => compareKeys(a.key, b.key));
  return { entries, cursor: page.IsTruncated ? page.NextContinuationToken : undefined };
}
