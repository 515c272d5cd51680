import type { ListEntry } from '../../basics/entries.ts';
import { UnableToListDirectory } from '../../basics/errors/operation-errors.ts';
import { CALL_RULES, COUNT, checkOptions, FLAG, type Rules } from '../../basics/option-rules.ts';
import { failureOf, type Operation, perform } from '../../runtime/calls/operation.ts';
import type { Store } from '../../runtime/scope.ts';
import { DirectoryListing } from './directory-listing.ts';
import type { ListOptions } from './list-options.ts';
import { Outline } from './listing-normalizer.ts';
import { pagesOf } from './pages.ts';
import { toEntry } from './to-entry.ts';
import type { Lister } from './transforms.ts';

const RULES: Rules<ListOptions> = { ...CALL_RULES, deep: FLAG, namesOnly: FLAG, limit: COUNT };
const LIST: Operation = { verb: 'list', error: UnableToListDirectory, rules: RULES };

/** Nothing is checked or fetched until the listing is iterated. */
export function list<Storage>(
  storage: Storage,
  store: Store,
  path: unknown,
  options: ListOptions,
): DirectoryListing<ListEntry, Storage> {
  const below = (prefix: () => string, deep: boolean): AsyncIterable<ListEntry[]> =>
    entryPages(store, path, prefix, { ...options, deep, limit: undefined });
  const ownPrefix = (): string => store.directoryKey(path);
  const lister: Lister<Storage> = {
    storage,
    relativePath: () => {
      const { length } = store.pathOf(ownPrefix());
      return (entryPath) => entryPath.slice(length);
    },
    children: (directory) => below(() => store.directoryKey(directory), false),
    // An irregular directory would not survive the path rules.
    descendants: (directory) =>
      options.deep ? undefined : below(() => `${store.prefix}${directory}/`, true),
  };
  const wholeTree = (): AsyncIterable<ListEntry[]> =>
    entryPages(store, path, ownPrefix, options && { ...options, deep: true });
  const pages = (): AsyncIterable<ListEntry[]> => entryPages(store, path, ownPrefix, options);
  return new DirectoryListing(lister, pages, options?.limit === undefined ? wholeTree : undefined);
}

async function* entryPages(
  store: Store,
  path: unknown,
  prefixOf: () => string,
  options: ListOptions,
): AsyncGenerator<ListEntry[], void> {
  try {
    checkOptions(options, RULES);
    const { deep = false, namesOnly = false } = options;
    const prefix = prefixOf();
    const outline = new Outline(prefix, deep);
    let wanted = options.limit;
    if (wanted === 0) return;
    const pages = pagesOf((cursor) =>
      perform(store, LIST, path, options, (call) =>
        store.adapter.list(prefix, { deep, namesOnly, limit: wanted, cursor }, call),
      ),
    );
    for await (const page of pages) {
      const keys = outline.arrange(page).slice(0, wanted);
      yield keys.map((listed) => toEntry(store, listed, namesOnly));
      if (wanted !== undefined) wanted -= keys.length;
      if (wanted === 0) return;
    }
  } catch (error) {
    throw error instanceof UnableToListDirectory ? error : failureOf(LIST, path, error);
  }
}
