import type { NamedEntry } from '../../basics/entries.ts';
import { COUNT, checkValue, FUNCTION, isIterable, rule } from '../../basics/option-rules.ts';
import { PATTERNS } from './glob-patterns.ts';
import { itemsOf } from './items-of.ts';
import {
  type Awaitable,
  descend,
  filesOf,
  type Lister,
  matching,
  type Next,
  oneByOne,
  type Pages,
} from './transforms.ts';

const ITEMS = rule('an iterable, as from an async generator', isIterable);

/** A lazy listing. Each method gives a new one, and each iteration lists the store anew. */
export class DirectoryListing<Item, Storage = unknown> implements AsyncIterable<Item> {
  readonly #lister: Lister<Storage>;
  readonly #pages: () => Pages<Item>;
  readonly #wholeTree: (() => Pages<Item>) | undefined;

  /** @internal `FileStorage.list` makes listings. */
  constructor(lister: Lister<Storage>, pages: () => Pages<Item>, wholeTree?: () => Pages<Item>) {
    this.#lister = lister;
    this.#pages = pages;
    this.#wholeTree = wholeTree;
  }

  [Symbol.asyncIterator](): AsyncGenerator<Item, void> {
    return itemsOf(() => this.#pages());
  }

  async toArray(): Promise<Item[]> {
    const items: Item[] = [];
    for await (const page of this.#pages()) {
      for (const item of page) items.push(item);
    }
    return items;
  }

  /** Passes the items through a function, such as an async generator. Its `this` is the storage. */
  pipe<Result>(
    transform: (this: Storage, items: AsyncIterable<Item>, storage: Storage) => AsyncIterable<Result>,
  ): DirectoryListing<Result, Storage> {
    checkValue('The argument of pipe', transform, FUNCTION);
    const { storage } = this.#lister;
    return new DirectoryListing(this.#lister, () => {
      const results = transform.call(storage, this, storage);
      checkValue('What the argument of pipe returns', results, ITEMS);
      return oneByOne(results);
    });
  }

  filter<Kept extends Item>(
    keep: (item: Item, index: number, storage: Storage) => item is Kept,
  ): DirectoryListing<Kept, Storage>;
  filter(keep: (item: Item, index: number, storage: Storage) => unknown): DirectoryListing<Item, Storage>;
  filter(keep: (item: Item, index: number, storage: Storage) => unknown): DirectoryListing<Item, Storage> {
    checkValue('The argument of filter', keep, FUNCTION);
    return this.pipe(async function* (items, storage) {
      let index = 0;
      for await (const item of items) if (await keep(item, index++, storage)) yield item;
    });
  }

  map<Result>(
    convert: (item: Item, index: number, storage: Storage) => Awaitable<Result>,
  ): DirectoryListing<Result, Storage> {
    checkValue('The argument of map', convert, FUNCTION);
    return this.pipe(async function* (items, storage) {
      let index = 0;
      for await (const item of items) yield await convert(item, index++, storage);
    });
  }

  /** Stops after so many items, and fetches no page beyond them. */
  take(count: number): DirectoryListing<Item, Storage> {
    checkValue('The argument of take', count, COUNT);
    return this.pipe(async function* (items) {
      let wanted = count;
      if (wanted === 0) return;
      for await (const item of items) {
        yield item;
        if (--wanted === 0) return;
      }
    });
  }

  /**
   * Keeps the entries whose path, from the listed directory on, matches a pattern. `*` stays within a segment, `**`
   * crosses them, and both match dot files. A pattern that starts with `!` excludes. It never makes a listing deep.
   */
  glob<Entry extends Item & NamedEntry>(
    this: DirectoryListing<Entry, Storage>,
    patterns: string | readonly string[],
  ): DirectoryListing<Entry, Storage> {
    checkValue('The argument of glob', patterns, PATTERNS);
    return new DirectoryListing(this.#lister, () => matching(this.#pages(), [patterns].flat(), this.#lister));
  }

  /** Replaces each directory by all the files beneath it. A link to a directory is left out. */
  recursive<Entry extends Item & NamedEntry>(
    this: DirectoryListing<Entry, Storage>,
  ): DirectoryListing<Extract<Entry, { isFile: true }>, Storage>;
  /** `next` gives the directory to list in place of an entry, or null to keep the entry. A link is kept. `depth` starts at 0. */
  recursive(
    next: (item: Item, depth: number, storage: Storage) => Awaitable<string | null | undefined>,
  ): DirectoryListing<Item, Storage>;
  recursive(next?: Next<Item, Storage>): DirectoryListing<unknown, Storage> {
    if (next === undefined) {
      const pages = (this.#wholeTree ?? this.#pages) as () => Pages<NamedEntry>;
      return new DirectoryListing(this.#lister, () =>
        filesOf(pages(), this.#wholeTree ? undefined : this.#lister),
      );
    }
    checkValue('The argument of recursive', next, FUNCTION);
    return new DirectoryListing(this.#lister, () => descend(this.#pages(), next, 0, this.#lister));
  }
}
