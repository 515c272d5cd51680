import { compareKeys } from '@larder/file-storage/adapter';

/** A map that can also be walked in the byte order of its keys. It sorts only when it is walked after a change. */
export class SortedMap<Value> extends Map<string, Value> {
  /** In order, with keys that were deleted since. */
  #sorted: string[] = [];
  #added = new Set<string>();

  override set(key: string, value: Value): this {
    if (!this.has(key) && this.#sorted[this.#search(key)] !== key) this.#added.add(key);
    return super.set(key, value);
  }

  override delete(key: string): boolean {
    this.#added.delete(key);
    const found = super.delete(key);
    if (this.#sorted.length > 2 * this.size + 64)
      this.#sorted = this.#sorted.filter((kept) => this.has(kept));
    return found;
  }

  override clear(): void {
    super.clear();
    this.#sorted = [];
    this.#added.clear();
  }

  /** The first key that is not before this one. */
  ceiling(key: string): string | undefined {
    if (this.#added.size > 0) {
      this.#sorted = this.#sorted.concat([...this.#added]).sort(compareKeys);
      this.#added.clear();
    }
    let index = this.#search(key);
    while (index < this.#sorted.length && !this.has(this.#sorted[index] as string)) index += 1;
    return this.#sorted[index];
  }

  #search(key: string): number {
    let [low, high] = [0, this.#sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compareKeys(this.#sorted[middle] as string, key) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
