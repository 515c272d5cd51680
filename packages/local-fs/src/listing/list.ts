import { StorageError } from '@larder/file-storage';
import {
  type Call,
  compareKeys,
  type ListedKey,
  type ListRequest,
  type ListResult,
} from '@larder/file-storage/adapter';
import { joinPath } from '../paths/file-path.ts';
import type { Root } from '../paths/root.ts';
import { lstat } from '../system/calls.ts';
import { ignoreMissing } from '../system/failures.ts';
import { describeKey } from './describe-key.ts';
import { ReadAhead } from './read-ahead.ts';
import { dropSnapshot, hasChanged, keepSnapshot, keptSnapshot, type Snapshot } from './snapshots.ts';

const PAGE_LENGTH = 1000;
const NAMES_PAGE_LENGTH = 2500;
const LONGEST_PAGE = 10_000;

/** How many files are examined at once. More would keep other calls waiting for the thread pool. */
const STATS_AT_ONCE = 250;

export async function listPage(
  root: Root,
  prefix: string,
  request: ListRequest,
  call: Call,
): Promise<ListResult> {
  const { listing, after } = positionOf(request.cursor);
  const page = new Page(root, listing, request, call);
  const isLast = await page.fill(await root.resolveDirectory(prefix), prefix, after);
  const { entries, omitted } = page;
  const found = omitted.length > 0 ? { entries, omitted } : { entries };
  return isLast ? found : { ...found, cursor: `${listing}/${page.lastKey.slice(prefix.length)}` };
}

/**
 * A cursor is the id by which a listing finds its snapshots, a slash, and the last key so far. The core wraps and checks
 * it. The key is only compared, never opened, so a forged one leads nowhere.
 */
function positionOf(cursor: string | undefined): { listing: string; after: string } {
  if (cursor === undefined) return { listing: Math.random().toString(36).slice(2), after: '' };
  const slash = cursor.indexOf('/');
  if (slash !== -1) return { listing: cursor.slice(0, slash), after: cursor.slice(slash + 1) };
  try {
    // Release 0.1 gave the same two values as JSON in base64url, and a client may still hold one.
    const [, after, listing] = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    if (typeof after === 'string') return { listing: String(listing), after };
  } catch {}
  throw new StorageError('invalid-argument', 'The cursor is not from this storage. Start again with none.');
}

/** A walk of the tree in the order of keys, which stops when it has a page. It does not descend through links. */
class Page {
  readonly entries: ListedKey[] = [];
  omitted: readonly string[] = [];
  lastKey = '';
  readonly #root: Root;
  readonly #listing: string;
  readonly #request: ListRequest;
  readonly #call: Call;
  readonly #ahead: ReadAhead;
  #room: number;

  constructor(root: Root, listing: string, request: ListRequest, call: Call) {
    this.#root = root;
    this.#listing = listing;
    this.#request = request;
    this.#call = call;
    this.#ahead = new ReadAhead(root, call);
    this.#room = Math.min(
      request.limit ?? (request.namesOnly ? NAMES_PAGE_LENGTH : PAGE_LENGTH),
      LONGEST_PAGE,
    );
  }

  /** Adds a directory's keys that come after the given one, which is relative to it. True if they all fitted. */
  async fill(directory: string, prefix: string, after: string): Promise<boolean> {
    this.#call.throwIfAborted();
    const earlier = keptSnapshot(this.#listing, directory);
    const snapshot = earlier ?? (await this.#ahead.take(directory));
    const { names, links } = snapshot;
    if (!this.#request.deep && after === '') this.omitted = snapshot.omitted.map((name) => prefix + name);
    const mayBeStale = earlier !== undefined && (await hasChanged(directory, earlier));
    const isEntered = (name: string): boolean => this.#request.deep && name.endsWith('/') && !links.has(name);
    const enter = async (name: string, from: string): Promise<boolean> => {
      const child = joinPath(directory, name.slice(0, -1));
      // Since the snapshot, a link may have taken the directory's place.
      if (mayBeStale && !(await lstat(child).catch(ignoreMissing))?.isDirectory()) return true;
      return this.fill(child, prefix + name, from);
    };
    this.#call.keepAlive();

    let next = firstAfter(names, after);
    const previous = names[next - 1] ?? '';
    let fits =
      !(isEntered(previous) && after.startsWith(previous)) ||
      (await enter(previous, after.slice(previous.length)));
    let entered = 0;
    while (fits && next < names.length && this.#room > 0) {
      const run: string[] = [];
      const longest = Math.min(this.#room, STATS_AT_ONCE);
      let last: string;
      do {
        last = names[next++] as string;
        run.push(last);
      } while (run.length < longest && next < names.length && !isEntered(last));
      await this.#add(directory, prefix, run, snapshot, mayBeStale);
      if (!isEntered(last)) continue;
      const prefetchCount = mayBeStale ? 0 : this.#ahead.prefetchCount(this.#room, entered);
      for (const name of names.slice(next - 1, next - 1 + prefetchCount).filter(isEntered))
        this.#ahead.start(joinPath(directory, name.slice(0, -1)));
      fits = await enter(last, '');
      entered += 1;
    }

    const isDone = fits && next === names.length;
    if (isDone) dropSnapshot(this.#listing, directory);
    else keepSnapshot(this.#listing, directory, snapshot);
    return isDone;
  }

  async #add(
    directory: string,
    prefix: string,
    names: readonly string[],
    snapshot: Snapshot,
    mayBeStale: boolean,
  ): Promise<void> {
    this.#room -= names.length;
    this.lastKey = prefix + names.at(-1);
    const { namesOnly } = this.#request;
    if (namesOnly && !mayBeStale) {
      for (const name of names)
        this.entries.push(
          snapshot.links.has(name) ? { key: prefix + name, isLink: true } : { key: prefix + name },
        );
      return;
    }
    const wanted = { namesOnly, mayHaveSidecar: snapshot.hasSidecars || mayBeStale };
    const described = await Promise.all(
      names.map((name) => describeKey(this.#root, directory, prefix, name, wanted)),
    );
    for (const entry of described) if (entry) this.entries.push(entry);
    this.#call.keepAlive();
  }
}

function firstAfter(names: readonly string[], after: string): number {
  let low = 0;
  for (let high = names.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (compareKeys(names[middle] as string, after) <= 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
