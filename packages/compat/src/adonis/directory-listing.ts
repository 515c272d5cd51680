import { posix } from 'node:path';
import picomatch from 'picomatch';

type Awaitable<T> = T | PromiseLike<T>;
type Step<Driver, From, To> = (this: Driver, items: AsyncIterable<From>) => AsyncIterable<To>;
type Next<Driver, Item> = (item: Item, depth: number, driver: Driver) => Awaitable<string | null>;

export interface DriveListItem<Original = unknown> {
  /** From the driver's root, so that the driver's methods take it. */
  readonly location: string;
  readonly isFile: boolean;
  /** A `Dirent` on a disk, and the provider's own item elsewhere. */
  readonly original: Original;
}

/** A lazy listing. Each method gives a new one, and each iteration runs the generator anew. */
export class DirectoryListing<Driver = unknown, Item = DriveListItem> implements AsyncIterable<Item> {
  readonly driver: Driver;
  readonly #generate: (this: Driver) => AsyncIterable<unknown>;
  /** All that has been piped so far, as one step, so that `recursive` can apply it to other directories. */
  #steps: (items: AsyncIterable<unknown>) => AsyncIterable<Item> = (items) => items as AsyncIterable<Item>;

  constructor(driver: Driver, generate: (this: Driver) => AsyncIterable<Item>) {
    this.driver = driver;
    this.#generate = generate;
  }

  /** Adds a method to every listing. */
  static macro(name: string, method: (this: DirectoryListing, ...args: never[]) => unknown): void {
    Object.defineProperty(DirectoryListing.prototype, name, {
      value: method,
      configurable: true,
      writable: true,
    });
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Item, void> {
    yield* this.toIterable();
  }

  toIterable(): AsyncIterable<Item> {
    return this.#steps(this.#generate.call(this.driver));
  }

  async toArray(): Promise<Item[]> {
    const items: Item[] = [];
    for await (const item of this) items.push(item);
    return items;
  }

  /** In `step`, `this` is the driver. */
  pipe<Result>(step: Step<Driver, Item, Result>): DirectoryListing<Driver, Result> {
    const piped = new DirectoryListing(this.driver, this.#generate as () => AsyncIterable<Result>);
    piped.#steps = (items) => step.call(this.driver, this.#steps(items));
    return piped;
  }

  filter(
    accepts: (item: Item, index: number, driver: Driver) => Awaitable<boolean>,
  ): DirectoryListing<Driver, Item> {
    return this.pipe(async function* (items) {
      for await (const [item, index] of numbered(items)) if (await accepts(item, index, this)) yield item;
    });
  }

  map<Result>(
    convert: (item: Item, index: number, driver: Driver) => Awaitable<Result>,
  ): DirectoryListing<Driver, Result> {
    return this.pipe(async function* (items) {
      for await (const [item, index] of numbered(items)) yield await convert(item, index, this);
    });
  }

  /** A pattern with no slash is matched against an item's name, and any other against its whole location. */
  glob(pattern: string): DirectoryListing<Driver, Item> {
    const matches = picomatch(pattern, { dot: true, windows: false });
    return this.pipe(async function* (items) {
      for await (const item of items) {
        const { location } = item as DriveListItem;
        if (matches(pattern.includes('/') ? location : posix.basename(location))) yield item;
      }
    });
  }

  /**
   * Replaces each item with the listing of the location that `next` gives, or keeps it if that is null or the location
   * holds nothing. Earlier steps also apply to those listings. By default it enters every directory that is not a link.
   */
  recursive(next: Next<Driver, Item> = directoryOf): DirectoryListing<Driver, Item> {
    return this.pipe((items) => this.#descend(items, next, 0));
  }

  async *#descend(items: AsyncIterable<Item>, next: Next<Driver, Item>, depth: number): AsyncIterable<Item> {
    for await (const item of items) {
      const location = await next(item, depth, this.driver);
      if (location === null || location === undefined) yield item;
      else yield* this.#enter(item, location, next, depth + 1);
    }
  }

  /** A directory that earlier steps have emptied is no leaf: to delete it would delete the files that they left out. */
  async *#enter(item: Item, location: string, next: Next<Driver, Item>, depth: number): AsyncIterable<Item> {
    const lister = this.driver as { list(location: string): AsyncIterable<unknown> };
    let isEmpty = false;
    async function* entries(): AsyncIterable<unknown> {
      let count = 0;
      for await (const entry of lister.list(location)) {
        count += 1;
        yield entry;
      }
      isEmpty = count === 0;
    }
    yield* this.#descend(this.#steps(entries()), next, depth);
    if (isEmpty) yield item;
  }
}

function directoryOf(item: unknown): string | null {
  const { isFile, location, original } = item as DriveListItem<{ isSymbolicLink?(): boolean } | undefined>;
  return isFile || original?.isSymbolicLink?.() ? null : location;
}

async function* numbered<Item>(items: AsyncIterable<Item>): AsyncIterable<[Item, number]> {
  let index = 0;
  for await (const item of items) yield [item, index++];
}
