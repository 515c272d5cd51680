import type { NamedEntry } from '../../basics/entries.ts';
import { originOf } from '../../runtime/origins.ts';

export type Pages<Item> = AsyncIterable<readonly Item[]>;
export type Awaitable<T> = T | PromiseLike<T>;

/** What a listing needs of the storage that made it. */
export interface Lister<Storage> {
  readonly storage: Storage;
  /** Makes paths relative to the listed directory. */
  relativePath(): (path: string) => string;
  /** Gives nothing for a directory that is reached through a link. */
  children(directory: string): Pages<NamedEntry> | undefined;
  /** Gives nothing for a link, nor if the listing is deep and so holds the descendants already. */
  descendants(directory: string | NamedEntry): Pages<NamedEntry> | undefined;
}

export type Next<Item, Storage> = (
  item: Item,
  depth: number,
  storage: Storage,
) => Awaitable<string | null | undefined>;

export async function* oneByOne<Item>(items: AsyncIterable<Item>): Pages<Item> {
  for await (const item of items) yield [item];
}

export async function* matching<Entry extends NamedEntry>(
  pages: Pages<Entry>,
  patterns: readonly string[],
  lister: Lister<unknown>,
): Pages<Entry> {
  const { default: picomatch } = await import('picomatch');
  const excludes = (pattern: string): boolean => /^!(?!\()./.test(pattern);
  const wanted = patterns.filter((pattern) => !excludes(pattern));
  const ignore = patterns.filter(excludes).map((pattern) => pattern.slice(1));
  const matches = picomatch(wanted.length > 0 ? wanted : '**', { dot: true, windows: false, ignore });
  let relative: ((path: string) => string) | undefined;
  for await (const page of pages) {
    relative ??= lister.relativePath();
    const relativeTo = relative;
    yield page.filter((entry) => matches(relativeTo(entry.path)));
  }
}

/** With a lister, it also goes into the directories. */
export async function* filesOf(pages: Pages<NamedEntry>, lister?: Lister<unknown>): Pages<NamedEntry> {
  for await (const page of pages) {
    if (!lister) {
      yield page.filter((entry) => entry.isFile);
      continue;
    }
    for (const entry of page) {
      const below = entry.isFile ? undefined : lister.descendants(originOf(entry) ? entry : entry.path);
      if (entry.isFile) yield [entry];
      else if (below) yield* filesOf(below);
    }
  }
}

export async function* descend<Item, Storage>(
  pages: Pages<Item>,
  next: Next<Item, Storage>,
  depth: number,
  lister: Lister<Storage>,
): Pages<Item> {
  for await (const page of pages) {
    for (const item of page) {
      const directory = await next(item, depth, lister.storage);
      const children = directory === null || directory === undefined ? undefined : lister.children(directory);
      if (children) yield* descend(children as Pages<Item>, next, depth + 1, lister);
      else yield [item];
    }
  }
}
