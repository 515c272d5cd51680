import { compareKeys } from '@larder/file-storage/adapter';

const LONGEST_RUN = 512;

/** A map that can also be walked in the byte order of its keys. */
export class SortedMap<Value> extends Map<string, Value> {
  /** The keys in order, cut into short runs so that an insertion shifts few of them. No run is empty. */
  #runs: string[][] = [];
  /** New keys wait here until the next walk, so that a write costs no search. */
  readonly #added = new Set<string>();

  override set(key: string, value: Value): this {
    if (!this.has(key)) this.#added.add(key);
    return super.set(key, value);
  }

  override delete(key: string): boolean {
    if (!super.delete(key)) return false;
    if (this.#added.delete(key)) return true;
    const { run, runIndex, index } = this.#find(key);
    run.splice(index, 1);
    if (run.length === 0) this.#runs.splice(runIndex, 1);
    return true;
  }

  override clear(): void {
    super.clear();
    this.#runs = [];
    this.#added.clear();
  }

  /** The first key that is not before this one. */
  ceiling(key: string): string | undefined {
    if (this.#added.size > 0) {
      for (const added of this.#added) this.#insert(added);
      this.#added.clear();
    }
    const { run, index } = this.#find(key);
    return run[index];
  }

  #insert(key: string): void {
    const { run, runIndex, index } = this.#find(key);
    run.splice(index, 0, key);
    this.#runs[runIndex] = run;
    if (run.length > LONGEST_RUN) this.#runs.splice(runIndex + 1, 0, run.splice(LONGEST_RUN / 2));
  }

  /** Where the key is, or would go. */
  #find(key: string): { run: string[]; runIndex: number; index: number } {
    const runIndex = firstNotBefore(key, this.#runs.length - 1, (at) => this.#runs[at]?.at(-1));
    const run = this.#runs[runIndex] ?? [];
    return { run, runIndex, index: firstNotBefore(key, run.length, (at) => run[at]) };
  }
}

/** A binary search over the positions before `end`. It gives `end` if every key there is before `key`. */
function firstNotBefore(key: string, end: number, keyAt: (position: number) => string | undefined): number {
  let [low, high] = [0, end];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (compareKeys(keyAt(middle) as string, key) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
