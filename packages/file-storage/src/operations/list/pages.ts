import { StorageError } from '../../basics/errors/storage-error.ts';
import type { ListedKey, ListRequest, ListResult } from '../../contract/requests.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import type { ScopedKey } from '../../runtime/scope.ts';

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
