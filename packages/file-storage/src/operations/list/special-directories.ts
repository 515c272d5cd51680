import type { ListEntry } from '../../basics/entries.ts';
import type { Scope } from '../../runtime/scope.ts';

/**
 * The directories of one listing that are links or have irregular names. A transform such as `map` may keep nothing of
 * an entry but its path, so the listing remembers these, to descend into the right directory and never through a link.
 */
export class SpecialDirectories {
  readonly #scope: Scope;
  readonly #byPath = new Map<string, ListEntry>();

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  remember(entries: readonly ListEntry[]): void {
    for (const entry of entries) {
      if (entry.isFile) continue;
      if (entry.isLink || entry.irregular) this.#byPath.set(entry.path, entry);
      else this.#byPath.delete(entry.path);
    }
  }

  /** The listed entry that has this path, if the path alone would not name it. */
  exact(directory: unknown): unknown {
    const path = (directory as ListEntry | undefined)?.path ?? directory;
    return this.#byPath.get(path as string) ?? directory;
  }

  /** Whether the directory is a link that the listing has given, or lies beneath one. */
  crossesLink(directory: unknown): boolean {
    if (this.#byPath.size === 0) return false;
    const prefix = this.#scope.pathOf(this.#scope.directoryKey(this.exact(directory)));
    for (let slash = prefix.indexOf('/'); slash !== -1; slash = prefix.indexOf('/', slash + 1)) {
      if (this.#byPath.get(prefix.slice(0, slash))?.isLink) return true;
    }
    return false;
  }
}
