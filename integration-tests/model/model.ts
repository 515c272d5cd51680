import type { Visibility } from '@larder/file-storage';
import { type Capabilities, compareKeys, type Metadata } from '@larder/file-storage/adapter';

export interface ModelFile {
  readonly bytes: Buffer;
  readonly mimeType: string;
  readonly metadata: Metadata;
  readonly cacheControl: string | undefined;
  readonly visibility: Visibility;
}

/** What a storage should hold. A key is a file's path, or a directory's with a final slash. */
export class Model {
  readonly files: Map<string, ModelFile> = new Map();
  /** The directories that stay when they hold nothing. */
  readonly #lasting = new Set<string>();
  readonly #directories: Capabilities['directories'];

  constructor(directories: Capabilities['directories']) {
    this.#directories = directories;
  }

  put(path: string, file: ModelFile): void {
    this.files.set(path, file);
    if (this.#directories === 'real') for (const parent of parentsOf(path)) this.#lasting.add(parent);
  }

  createDirectory(prefix: string): void {
    if (this.#directories === 'implied') return;
    for (const made of this.#directories === 'real' ? parentsOf(prefix) : [prefix]) this.#lasting.add(made);
  }

  deleteDirectory(prefix: string): void {
    for (const keys of [this.files, this.#lasting]) {
      for (const key of keys.keys()) if (key.startsWith(prefix)) keys.delete(key);
    }
  }

  hasDirectory(prefix: string): boolean {
    return prefix === '' || this.list('', true).includes(prefix);
  }

  list(prefix: string, deep: boolean): string[] {
    const keys = new Set([...this.files.keys(), ...this.#lasting].flatMap((key) => [...parentsOf(key), key]));
    return [...keys]
      .filter((key) => key.startsWith(prefix) && key !== prefix)
      .filter((key) => deep || !key.slice(prefix.length, -1).includes('/'))
      .sort(compareKeys);
  }
}

/** The prefixes that start a key: `a/` and `a/b/` for both `a/b/c` and `a/b/`. */
function parentsOf(key: string): string[] {
  return [...key.matchAll(/\//g)].map(({ index }) => key.slice(0, index + 1));
}
