import { hasCode } from '../../basics/errors/classify.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import { compareKeys } from '../../basics/paths/key-order.ts';
import { isDirectoryKey } from '../../basics/paths/keys.ts';
import type { ListedKey } from '../../contract/requests.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import type { ScopedKey } from '../../runtime/scope.ts';
import { ListingNormalizer } from '../list/listing-normalizer.ts';
import { pagesOf, rawPagesOf } from '../list/pages.ts';
import type { PathFilter } from './path-filter.ts';

export interface TreeEntry {
  /** The last segment of the key. A directory's ends in a slash. */
  readonly name: string;
  readonly listed: ListedKey;
  /** A directory that the store has no marker for. */
  readonly isImplied?: boolean;
}

/** What a source and a target have under one name. */
export interface Pair {
  readonly name: string;
  readonly source?: TreeEntry;
  readonly target?: TreeEntry;
  /** The target's directory has any entries at all. */
  readonly targetHasEntries: boolean;
}

type Entries = AsyncGenerator<TreeEntry, void>;

/** A directory below the top that cannot be listed, such as `lost+found`. The rest of the tree can still be read. */
export class UnreadableDirectory extends StorageError {
  readonly top: ScopedKey;

  constructor(top: ScopedKey, reason: StorageError) {
    super(
      reason.code,
      `The directory cannot be listed. Exclude it to go without it. ${reason.message}`,
      reason,
    );
    this.top = top;
  }
}

/** Whether to list each directory by itself, which costs little on a disk and lets a job pass one over unread. */
export function isListedByDirectory({ scope: { capabilities } }: ScopedKey): boolean {
  return capabilities.directories === 'real' && !capabilities.remote;
}

/** Reads a tree one directory at a time. Ask for directories in the order of a depth-first walk, and skip any. */
export class TreeReader {
  readonly #top: ScopedKey;
  readonly #call: ActiveCall;
  readonly #namesOnly: boolean;
  #deepListing: AsyncGenerator<Omit<TreeEntry, 'name'>, void> | undefined;
  #upcoming: IteratorResult<Omit<TreeEntry, 'name'>, void> | undefined;
  #readsAhead = false;
  #nextPage: Promise<IteratorResult<readonly ListedKey[], void>> | undefined;

  constructor(top: ScopedKey, call: ActiveCall, namesOnly = false) {
    this.#top = top;
    this.#call = call;
    this.#namesOnly = namesOnly;
  }

  /** Fetches each page of a deep listing while the one before is dealt with. Such a reader must be closed. */
  readingAhead(): this {
    this.#readsAhead = true;
    return this;
  }

  /** Waits until no request is in flight. */
  async close(): Promise<void> {
    await this.#nextPage?.catch(() => {});
  }

  /** `onOmitted` takes the names of broken links and special files, which are no entries. */
  entriesOf(directory: string, onOmitted?: (name: string) => void): Entries {
    return isListedByDirectory(this.#top)
      ? this.#listDirectory(directory, onOmitted)
      : this.#takeFromDeepListing(this.#top.key + directory);
  }

  async *#listDirectory(directory: string, onOmitted?: (name: string) => void): Entries {
    const prefix = this.#top.key + directory;
    const normalizer = new ListingNormalizer(prefix, false);
    const pages = pagesOf(async (cursor) => {
      const request = { deep: false, namesOnly: this.#namesOnly, cursor };
      const page = await this.#call
        .step((step) => step.race(this.#top.scope.adapter.list(prefix, request, step)))
        .catch((error: unknown) => {
          const isUnreadable = directory !== '' && hasCode(error, 'permission-denied', 'invalid-path');
          throw isUnreadable ? new UnreadableDirectory(this.#top, error) : error;
        });
      for (const key of page.omitted ?? []) onOmitted?.(key.slice(prefix.length));
      return page;
    });
    for await (const page of pages) {
      for (const listed of normalizer.normalize(page))
        yield { name: listed.key.slice(prefix.length), listed };
    }
  }

  async *#takeFromDeepListing(prefix: string): Entries {
    this.#deepListing ??= this.#listDeep();
    for (;;) {
      this.#upcoming ??= await this.#deepListing.next();
      const entry = this.#upcoming.value;
      if (!entry?.listed.key.startsWith(prefix) || entry.listed.key === prefix) return;
      this.#upcoming = undefined;
      const name = entry.listed.key.slice(prefix.length);
      if (!name.slice(0, -1).includes('/')) yield { name, ...entry };
    }
  }

  async *#listDeep(): AsyncGenerator<Omit<TreeEntry, 'name'>, void> {
    const normalizer = new ListingNormalizer(this.#top.key, true);
    const pages = rawPagesOf(this.#top, this.#namesOnly, this.#call);
    for (;;) {
      const { value: page } = await (this.#nextPage ?? pages.next());
      if (!page) return;
      this.#nextPage = this.#readsAhead ? pages.next() : undefined;
      // A failure is reported when the page's turn comes.
      this.#nextPage?.catch(() => {});
      const stored = new Set(page);
      for (const listed of normalizer.normalize(page)) yield { listed, isImplied: !stored.has(listed) };
    }
  }
}

/**
 * Goes through two directories side by side. In a store that does not list in order, a name may seem to be on one
 * side only, so whoever deletes must check first.
 */
export async function* pairsOf(sources: Entries, targets: Entries | undefined): AsyncGenerator<Pair, void> {
  // Both listings start at once, and neither is left running if the other fails.
  const firsts = [sources.next(), targets?.next()] as const;
  await Promise.allSettled(firsts);
  let source = (await firsts[0]).value;
  let target = (await firsts[1])?.value;
  const targetHasEntries = target !== undefined;
  while (source || target) {
    const order =
      source && target ? compareKeys(source.name, target.name) : Number(!source) - Number(!target);
    const pair = { source: (order <= 0 && source) || undefined, target: (order >= 0 && target) || undefined };
    yield { name: (pair.source ?? pair.target)?.name ?? '', targetHasEntries, ...pair };
    if (pair.source) source = (await sources.next()).value;
    if (pair.target) target = (await targets?.next())?.value;
  }
}

/** Every entry below a directory, with its path. It enters no link, and passes over what cannot be read. */
export async function* descendantsOf(
  reader: TreeReader,
  { filter, onOmitted }: { filter?: PathFilter; onOmitted?: (path: string) => void } = {},
  directory = '',
): AsyncGenerator<[path: string, listed: ListedKey], void> {
  try {
    for await (const { name, listed } of reader.entriesOf(directory, (name) =>
      onOmitted?.(directory + name),
    )) {
      const path = directory + name;
      if (filter?.excludes(path)) continue;
      yield [path, listed];
      if (isDirectoryKey(name) && !listed.isLink) yield* descendantsOf(reader, { filter, onOmitted }, path);
    }
  } catch (error) {
    if (!(error instanceof UnreadableDirectory)) throw error;
  }
}
