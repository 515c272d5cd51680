import { StorageError } from '../../basics/errors/storage-error.ts';
import type { ListedKey, ListRequest, ListResult } from '../../contract/requests.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import type { ScopedKey } from '../../runtime/scope.ts';
import { ListingNormalizer } from './listing-normalizer.ts';

/** Follows cursors to the end. A page may be empty and still have one. */
export async function* pagesOf(
  fetchPage: (cursor: string | undefined) => Promise<ListResult>,
): AsyncGenerator<readonly ListedKey[], void> {
  let cursor: string | undefined;
  do {
    const page = await fetchPage(cursor);
    yield page.entries;
    cursor = nextCursor(page, cursor);
  } while (cursor !== undefined);
}

export function nextCursor(page: ListResult, previous: string | undefined): string | undefined {
  if (page.cursor === undefined || page.cursor !== previous) return page.cursor;
  throw new StorageError('unknown', 'The store gave the same page again, so the listing would never end.');
}

/** The keys of a whole tree, just as the adapter gives them, for a job that has a call of its own. */
export function rawPagesOf(
  { scope, key }: ScopedKey,
  namesOnly: boolean,
  call: ActiveCall,
): AsyncGenerator<readonly ListedKey[], void> {
  const request: ListRequest = { deep: true, namesOnly };
  return pagesOf((cursor) =>
    call.step((step) => step.race(scope.adapter.list(key, { ...request, cursor }, step))),
  );
}

/** The keys of a whole tree as a deep listing shows them: with implied directories, and without reserved names. */
export async function* walk(
  directory: ScopedKey,
  namesOnly: boolean,
  call: ActiveCall,
): AsyncGenerator<ListedKey, void> {
  const normalizer = new ListingNormalizer(directory.key, true);
  for await (const page of rawPagesOf(directory, namesOnly, call)) {
    for (const listed of normalizer.normalize(page)) yield listed;
  }
}
