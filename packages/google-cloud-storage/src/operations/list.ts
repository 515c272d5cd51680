import {
  type Call,
  compareKeys,
  type ListedKey,
  type ListRequest,
  type ListResult,
} from '@larder/file-storage/adapter';
import { asMissingBucket } from '../transport/errors.ts';
import type { BucketContext } from './context.ts';
import { type ObjectResource, toRecord } from './records.ts';

interface Page {
  readonly items?: readonly ObjectResource[];
  readonly prefixes?: readonly string[];
  readonly nextPageToken?: string;
}

const MAX_PAGE_SIZE = 1000;

export async function list(
  context: BucketContext,
  prefix: string,
  request: ListRequest,
  call: Call,
): Promise<ListResult> {
  const { deep, namesOnly, limit = MAX_PAGE_SIZE, cursor } = request;
  const query = {
    prefix: context.prefix + prefix,
    delimiter: deep ? undefined : '/',
    maxResults: String(Math.min(limit, MAX_PAGE_SIZE)),
    pageToken: cursor?.toWellFormed(),
    fields: namesOnly ? 'items(name),prefixes,nextPageToken' : undefined,
  };
  const page = await context.connection
    .json<Page>({ method: 'GET', path: `${context.bucketPath}/o`, query }, call)
    .catch((error: unknown) => {
      throw asMissingBucket(error, context.bucket.name);
    });

  const entries: ListedKey[] = [];
  const add = (name: string | undefined, describe: (key: string) => ListedKey): void => {
    if (name?.startsWith(query.prefix)) entries.push(describe(name.slice(context.prefix.length)));
  };
  for (const item of page.items ?? []) add(item.name, (key) => toListed(key, item, namesOnly));
  for (const name of page.prefixes ?? []) add(name, (key) => ({ key, original: name }));
  if (page.prefixes) entries.sort((a, b) => compareKeys(a.key, b.key));
  return { entries, cursor: page.nextPageToken || undefined };
}

function toListed(key: string, original: ObjectResource, namesOnly: boolean): ListedKey {
  if (namesOnly) return { key, original };
  const attributes = toRecord(key, original);
  const { size, lastModifiedMs, etag } = attributes;
  const md5 = original.md5Hash && Buffer.from(original.md5Hash, 'base64').toString('hex');
  const storedAtMs = Date.parse(original.updated ?? '') || undefined;
  return { key, size, lastModifiedMs, etag, attributes, md5, storedAtMs, original };
}
