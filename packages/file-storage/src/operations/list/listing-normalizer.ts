import { isReserved } from '../../basics/paths/reserved-name.ts';
import type { ListedKey } from '../../contract/requests.ts';

/**
 * Turns an adapter's keys into a listing's: each directory once and before its contents, whether or not the store
 * has a marker for it, and no reserved name. It remembers only the directory that it is in.
 */
export class ListingNormalizer {
  readonly #prefix: string;
  readonly #deep: boolean;
  /** The deepest directory so far that the listing is in. It and its parents have been listed. */
  #current: string;

  /** `after` is the last key of the page before. */
  constructor(prefix: string, deep: boolean, after: string = prefix) {
    this.#prefix = prefix;
    this.#deep = deep;
    this.#current = after.slice(0, after.lastIndexOf('/') + 1);
  }

  normalize(keys: readonly ListedKey[]): ListedKey[] {
    const normalized: ListedKey[] = [];
    for (const listed of keys) {
      const { key } = listed;
      if (!key.startsWith(this.#prefix) || isReserved(key)) continue;
      while (!key.startsWith(this.#current)) this.#leaveDirectory();
      this.#enterDirectories(listed, normalized);
      if (key.length > this.#current.length && this.#showsContents()) normalized.push(listed);
    }
    return normalized;
  }

  #showsContents(): boolean {
    return this.#deep || this.#current.length === this.#prefix.length;
  }

  #leaveDirectory(): void {
    this.#current = this.#current.slice(0, this.#current.slice(0, -1).lastIndexOf('/') + 1);
  }

  #enterDirectories(listed: ListedKey, normalized: ListedKey[]): void {
    while (this.#showsContents()) {
      const slash = listed.key.indexOf('/', this.#current.length);
      if (slash === -1) return;
      this.#current = listed.key.slice(0, slash + 1);
      normalized.push(this.#current === listed.key ? listed : { key: this.#current });
    }
  }
}
