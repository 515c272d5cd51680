import { UnableToListDirectory } from '../../basics/errors/operation-errors.ts';
import { CALL_RULES, FLAG, POSITIVE_COUNT, type Rules, TEXT } from '../../basics/option-rules.ts';
import { compareKeys } from '../../basics/paths/key-order.ts';
import { isDirectoryKey } from '../../basics/paths/keys.ts';
import type { ListedKey } from '../../contract/requests.ts';
import { type Operation, perform } from '../../runtime/calls/operation.ts';
import type { Scope } from '../../runtime/scope.ts';
import { decodeCursor, encodeCursor, type Position } from './cursor.ts';
import type { ListPage, ListPageOptions } from './list-options.ts';
import { ListingNormalizer } from './listing-normalizer.ts';
import { nextCursor } from './pages.ts';
import { toEntry } from './to-entry.ts';

const RULES: Rules<ListPageOptions> = {
  ...CALL_RULES,
  deep: FLAG,
  filesOnly: FLAG,
  limit: POSITIVE_COUNT,
  cursor: TEXT,
};
const LIST_PAGE: Operation = { verb: 'list', error: UnableToListDirectory, rules: RULES, directory: true };
const START: Position = { token: undefined, after: '', overlaps: false };

/**
 * The user's page gains implied directories and loses reserved keys, so it may end in the middle of an adapter's page.
 * The cursor then names that same page again, and the last key that was given from it.
 */
export function listPage(scope: Scope, path: unknown, options: ListPageOptions): Promise<ListPage> {
  return perform(scope, LIST_PAGE, path, options, async (call) => {
    const { deep = false, filesOnly = false, limit = 1000, cursor } = options;
    const prefix = scope.directoryKey(path);
    const listing = `${deep} ${prefix}`;
    const start = cursor === undefined ? START : decodeCursor(listing, cursor);
    const after = prefix + start.after;
    const normalizer = new ListingNormalizer(prefix, deep, after);
    let { token, overlaps } = start;
    let keys: ListedKey[] = [];

    do {
      const page = await scope.adapter.list(prefix, { deep, namesOnly: false, limit, cursor: token }, call);
      call.throwIfAborted();
      call.keepAlive();
      const fresh = overlaps ? keysAfter(page.entries, after) : page.entries;
      keys = keys.concat(
        normalizer.normalize(fresh).filter(({ key }) => !(filesOnly && isDirectoryKey(key))),
      );
      overlaps = keys.length > limit || (overlaps && fresh.length === 0);
      if (keys.length > limit) break;
      token = nextCursor(page, token);
    } while (keys.length < limit && token !== undefined);

    const entries = keys.slice(0, limit).map((listed) => toEntry(scope, listed, false));
    const last = keys[limit - 1];
    if (!last || (keys.length === limit && token === undefined)) return { entries };
    return {
      entries,
      cursor: encodeCursor(listing, { token, after: last.key.slice(prefix.length), overlaps }),
    };
  });
}

/** Cuts at the key's position if it is still there, because a few stores do not list in byte order. */
function keysAfter(keys: readonly ListedKey[], after: string): readonly ListedKey[] {
  const index = keys.findIndex(({ key }) => key === after);
  return index === -1 ? keys.filter(({ key }) => compareKeys(key, after) > 0) : keys.slice(index + 1);
}
