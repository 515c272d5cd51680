import type { Call } from '@larder/file-storage/adapter';
import type { Root } from '../paths/root.ts';
import { ignore } from '../system/failures.ts';
import { type Snapshot, takeSnapshot } from './snapshots.ts';

const MOST_AHEAD = 8;

/** Takes the snapshots of one page, and lets the thread pool work on several directories at once. */
export class ReadAhead {
  readonly #root: Root;
  readonly #call: Call;
  readonly #started = new Map<string, Promise<Snapshot>>();
  #latestLength = 0;

  constructor(root: Root, call: Call) {
    this.#root = root;
    this.#call = call;
  }

  /**
   * How many directories to read at once: those that the page has room for, if they are like the latest. It grows with
   * the number of their siblings that have fitted, so that huge ones are read one at a time.
   */
  prefetchCount(room: number, fitted: number): number {
    return Math.min(MOST_AHEAD, fitted + 1, Math.ceil(room / (this.#latestLength + 1)));
  }

  /** A failure is reported only if the page gets as far as the directory. */
  start(directory: string): void {
    if (this.#started.has(directory)) return;
    const snapshot = takeSnapshot(this.#root, directory, this.#call);
    snapshot.catch(ignore);
    this.#started.set(directory, snapshot);
  }

  async take(directory: string): Promise<Snapshot> {
    const snapshot = await (this.#started.get(directory) ?? takeSnapshot(this.#root, directory, this.#call));
    this.#started.delete(directory);
    this.#latestLength = snapshot.names.length;
    return snapshot;
  }
}
