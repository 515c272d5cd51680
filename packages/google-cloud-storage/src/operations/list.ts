import {
  type Call,
  compareKeys,
  type ListedKey,
  type ListRequest,
  type ListResult,
} from '@larder/file-storage/adapter';
import { blameBucket } from '../transport/errors.ts';
import type { Objects } from './context.ts';
import { type ObjectResource, toRecord } from './records.ts';

interface Page {
  readonly items?: readonly ObjectResource[];
  readonly prefixes?: readonly string[];
  readonly nextPageToken?: string;
}

const LONGEST_PAGE = 1000;

export async function list(
  objects: Objects,
  prefix: string,
  request: ListRequest,
  call: Call,
): Promise<ListResult> {
  const { deep, namesOnly, limit = LONGEST_PAGE, cursor } = request;
  const query = {
    prefix: objects.prefix + prefix,
    delimiter: deep ? undefined : '/',
    maxResults: String(Math.min(limit, LONGEST_PAGE)),
    pageToken: cursor?.toWellFormed(),
    fields: namesOnly ? 'items(name),prefixes,nextPageToken' : undefined,
  };
  const page = await objects.connection
    .json<Page>({ method: 'GET', path: `${objects.bucketPath}/o`, query }, call)
    .catch((error: unknown) => {
      throw blameBucket(error, objects.bucket.name);
    });

  const entries: ListedKey[] = [];
  const add = (name: string | undefined, describe: (key: string) => ListedKey): void => {
    if (name?.startsWith(query.prefix)) entries.push(describe(name.slice(objects.prefix.length)));
  };
  for (const item of page.items ?? []) add(item.name, (key) => toListed(key, item, namesOnly));
  for (const name of page.prefixes ?? []) add(name, (key) => ({ key, original: name }));
  if (page.prefixes) entries.sort((a, b) => compareKeys(a.key, b.key));
  return { entries, cursor: page.nextPageToken || undefined };
}

function toListed(key: string, original: ObjectResource, namesOnly: boolean): ListedKey {
  if (namesOnly) return { key, original };
  const { size, lastModifiedMs, etag } = toRecord(key, original);
  return { key, size, lastModifiedMs, etag, original };
}
