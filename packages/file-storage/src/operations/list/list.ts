import type { ListEntry } from '../../basics/entries.ts';
import { UnableToListDirectory } from '../../basics/errors/operation-errors.ts';
import { CALL_RULES, COUNT, checkOptions, FLAG, type Rules } from '../../basics/option-rules.ts';
import { failureOf, type Operation, perform } from '../../runtime/calls/operation.ts';
import type { Scope } from '../../runtime/scope.ts';
import { DirectoryListing } from './directory-listing.ts';
import type { ListOptions } from './list-options.ts';
import { ListingNormalizer } from './listing-normalizer.ts';
import { pagesOf } from './pages.ts';
import { SpecialDirectories } from './special-directories.ts';
import { toEntry } from './to-entry.ts';
import type { Lister } from './transforms.ts';

const RULES: Rules<ListOptions> = { ...CALL_RULES, deep: FLAG, namesOnly: FLAG, limit: COUNT };
const LIST: Operation = { verb: 'list', error: UnableToListDirectory, rules: RULES, directory: true };

/** Nothing is checked or fetched until the listing is iterated. */
export function list<Storage>(
  storage: Storage,
  scope: Scope,
  path: unknown,
  options: ListOptions,
): DirectoryListing<ListEntry, Storage> {
  const seen = new SpecialDirectories(scope);
  const pagesAt = (directory: unknown, given: ListOptions): AsyncIterable<ListEntry[]> =>
    entryPages(scope, directory, given, seen);
  const below = (directory: unknown, deep: boolean): AsyncIterable<ListEntry[]> | undefined =>
    seen.crossesLink(directory)
      ? undefined
      : pagesAt(seen.exact(directory), { ...options, deep, limit: undefined });
  const lister: Lister<Storage> = {
    storage,
    relativePath: () => {
      const { length } = scope.pathOf(scope.directoryKey(path));
      return (entryPath) => entryPath.slice(length);
    },
    children: (directory) => below(directory, false),
    descendants: (directory) => (options.deep ? undefined : below(directory, true)),
  };
  const wholeTree = (): AsyncIterable<ListEntry[]> => pagesAt(path, options && { ...options, deep: true });
  return new DirectoryListing(
    lister,
    () => pagesAt(path, options),
    options?.limit === undefined ? wholeTree : undefined,
  );
}

async function* entryPages(
  scope: Scope,
  path: unknown,
  options: ListOptions,
  seen: SpecialDirectories,
): AsyncGenerator<ListEntry[], void> {
  try {
    checkOptions(options, RULES);
    const { deep = false, namesOnly = false } = options;
    const prefix = scope.directoryKey(path);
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
      const entries = keys.map((listed) => toEntry(scope, listed, namesOnly));
      seen.remember(entries);
      yield entries;
      if (wanted !== undefined) wanted -= keys.length;
      if (wanted === 0) return;
    }
  } catch (error) {
    throw error instanceof UnableToListDirectory ? error : failureOf(LIST, path, error);
  }
}
