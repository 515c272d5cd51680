import type { ListEntry } from '../../basics/entries.ts';
import { UnableToListDirectory } from '../../basics/errors/operation-errors.ts';
import { CALL_RULES, COUNT, checkOptions, FLAG, type Rules } from '../../basics/option-rules.ts';
import { failureOf, type Operation, perform } from '../../runtime/calls/operation.ts';
import type { Scope } from '../../runtime/scope.ts';
import { DirectoryListing } from './directory-listing.ts';
import type { ListOptions } from './list-options.ts';
import { ListingNormalizer } from './listing-normalizer.ts';
import { pagesOf } from './pages.ts';
import { toEntry } from './to-entry.ts';
import type { Lister } from './transforms.ts';

const RULES: Rules<ListOptions> = { ...CALL_RULES, deep: FLAG, namesOnly: FLAG, limit: COUNT };
const LIST: Operation = { verb: 'list', error: UnableToListDirectory, rules: RULES };

/** Nothing is checked or fetched until the listing is iterated. */
export function list<Storage>(
  storage: Storage,
  scope: Scope,
  path: unknown,
  options: ListOptions,
): DirectoryListing<ListEntry, Storage> {
  const below = (prefix: () => string, deep: boolean): AsyncIterable<ListEntry[]> =>
    entryPages(scope, path, prefix, { ...options, deep, limit: undefined });
  const ownPrefix = (): string => scope.directoryKey(path);
  const lister: Lister<Storage> = {
    storage,
    relativePath: () => {
      const { length } = scope.pathOf(ownPrefix());
      return (entryPath) => entryPath.slice(length);
    },
    children: (directory) => below(() => scope.directoryKey(directory), false),
    // An irregular directory would not survive the path rules.
    descendants: (directory) =>
      options.deep ? undefined : below(() => `${scope.prefix}${directory}/`, true),
  };
  const wholeTree = (): AsyncIterable<ListEntry[]> =>
    entryPages(scope, path, ownPrefix, options && { ...options, deep: true });
  const pages = (): AsyncIterable<ListEntry[]> => entryPages(scope, path, ownPrefix, options);
  return new DirectoryListing(lister, pages, options?.limit === undefined ? wholeTree : undefined);
}

async function* entryPages(
  scope: Scope,
  path: unknown,
  prefixOf: () => string,
  options: ListOptions,
): AsyncGenerator<ListEntry[], void> {
  try {
    checkOptions(options, RULES);
    const { deep = false, namesOnly = false } = options;
    const prefix = prefixOf();
    const normalizer = new ListingNormalizer(prefix, deep);
    let wanted = options.limit;
    if (wanted === 0) return;
    const pages = pagesOf((cursor) =>
      perform(scope, LIST, path, options, (call) =>
        scope.adapter.list(prefix, { deep, namesOnly, limit: wanted, cursor }, call),
      ),
    );
    for await (const page of pages) {
      const keys = normalizer.normalize(page).slice(0, wanted);
      yield keys.map((listed) => toEntry(scope, listed, namesOnly));
      if (wanted !== undefined) wanted -= keys.length;
      if (wanted === 0) return;
    }
  } catch (error) {
    throw error instanceof UnableToListDirectory ? error : failureOf(LIST, path, error);
  }
}
