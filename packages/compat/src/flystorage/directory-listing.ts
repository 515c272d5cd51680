import type { StatEntry } from './entries.ts';
import { UnableToListDirectory } from './errors.ts';
import { wrapped } from './flystorage-error.ts';

export class DirectoryListing implements AsyncIterable<StatEntry> {
  readonly #entries: AsyncIterable<StatEntry>;
  readonly #path: string;
  readonly #deep: boolean;

  constructor(entries: AsyncIterable<StatEntry>, path: string, deep: boolean) {
    this.#entries = entries;
    this.#path = path;
    this.#deep = deep;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<StatEntry, void> {
    try {
      yield* this.#entries;
    } catch (error) {
      throw wrapped(UnableToListDirectory, error, { path: this.#path, deep: this.#deep });
    }
  }

  /** Sorts as people do, ignoring case and with `2` before `10`. With `false`, it keeps the order of the listing. */
  async toArray(sorted = true): Promise<StatEntry[]> {
    const entries: StatEntry[] = [];
    for await (const entry of this) entries.push(entry);
    if (!sorted) return entries;
    const { compare } = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });
    return entries.sort((a, b) => compare(a.path, b.path));
  }

  filter(accepts: (entry: StatEntry) => boolean | Promise<boolean>): DirectoryListing {
    const entries = this.#entries;
    const accepted = {
      async *[Symbol.asyncIterator](): AsyncGenerator<StatEntry, void> {
        for await (const entry of entries) if (await accepts(entry)) yield entry;
      },
    };
    return new DirectoryListing(accepted, this.#path, this.#deep);
  }
}
