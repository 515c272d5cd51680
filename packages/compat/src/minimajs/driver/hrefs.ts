import { StorageError } from '@larder/file-storage';
import { encodePath, quote } from '@larder/file-storage/adapter';
import { ForeignHref } from '../errors.ts';
import type { DiskDriver, FileMetadata } from '../types.ts';
import { isCloudDriver, isFsDriver } from './known-drivers.ts';
import { orNull } from './or-null.ts';

/** A scheme or a slash, with which no path starts. */
const START = /^(?:[a-z][a-z0-9+.-]*:\/)?\/+/i;

/**
 * A driver takes paths and answers with hrefs of its own making, such as `ftp://host/base/a%20b.txt`. This learns their
 * form from the answers, so as to turn a listing's hrefs back into paths.
 */
export class DriverHrefs {
  readonly #driver: DiskDriver;
  readonly #root: string;
  /** What the driver's hrefs have before the path. */
  #start: string | undefined;
  #encoded: boolean;

  constructor(driver: DiskDriver, root: string) {
    this.#driver = driver;
    this.#root = root;
    this.#encoded = isFsDriver(driver);
  }

  /** What the driver is given for a path. A driver that parses it as a URL must not take `a#1` and `a#2` for `a`. */
  addressOf(path: string): string {
    if (isFsDriver(this.#driver)) return (this.#root || './') + path.replace(/[%?# ]/g, encodeURIComponent);
    if (this.#root !== '' && isCloudDriver(this.#driver) && /[?#]/.test(path)) {
      throw new StorageError(
        'invalid-path',
        `Under a protocol, this driver would cut ${quote(path)} at its "?" or "#".`,
      );
    }
    return this.#root + path;
  }

  /** What the driver is given to list a directory. Those of minimajs refuse the URL of their root, or of one above it. */
  listingOf(prefix: string): string {
    const isKnown = isFsDriver(this.#driver) || isCloudDriver(this.#driver);
    return prefix === '' && isKnown ? '' : this.addressOf(prefix);
  }

  /** Under a root it is a URL that leads back to the path. Otherwise it is what the driver calls the file. */
  hrefOf(path: string): string {
    if (this.#root !== '') return this.#root + encodePath(path);
    return (this.#start ?? '') + (this.#encoded ? encodePath(path) : path);
  }

  learn(path: string, { href }: FileMetadata): void {
    const encoded = encodePath(path);
    const ending = isFsDriver(this.#driver)
      ? href.split('/').slice(-path.split('/').length).join('/')
      : [encoded, path].find((candidate) => href.endsWith(candidate));
    if (ending === undefined) return;
    this.#start = href.slice(0, -ending.length);
    if (encoded !== path && !isFsDriver(this.#driver)) this.#encoded = ending === encoded;
  }

  /** Where an href could stand for several paths, it asks the driver. */
  async pathOf(href: string): Promise<string> {
    const tail = this.#tailOf(href);
    if (tail === undefined) {
      const path = await this.#confirm(href, tailsOf(href).flatMap(spellings));
      if (path !== undefined) return path;
      throw new ForeignHref(`The driver has no file whose path ends the href ${quote(href)}.`);
    }
    if (tail === decoded(tail) || isFsDriver(this.#driver)) return decoded(tail);
    return (await this.#confirm(href, spellings(tail))) ?? (this.#encoded ? decoded(tail) : tail);
  }

  #tailOf(href: string): string | undefined {
    const start = this.#start ?? (this.#root || undefined);
    if (start === undefined || !href.startsWith(start) || (start === '' && START.test(href)))
      return undefined;
    return href.slice(start.length);
  }

  async #confirm(href: string, paths: readonly string[]): Promise<string | undefined> {
    // The file system driver escapes more characters in a listing than in its other answers.
    const spell = isFsDriver(this.#driver) ? decoded : String;
    for (const path of paths) {
      const file = await orNull(this.#driver.metadata(this.addressOf(path), {}));
      if (!file || spell(file.href) !== spell(href)) continue;
      this.learn(path, file);
      return path;
    }
    return undefined;
  }
}

/** Every ending of whole segments, the longest first. */
function tailsOf(href: string): string[] {
  const segments = href.replace(START, '').split('/');
  return segments.map((_, index) => segments.slice(index).join('/'));
}

function spellings(tail: string): string[] {
  return [...new Set([decoded(tail), tail])];
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
