import { posix } from 'node:path';
import * as larder from '@larder/file-storage';

/** `instanceof` also knows Larder's error of this name. */
export class PathTraversalDetected extends larder.PathTraversalDetected {
  protected static override readonly kind: string = 'PathTraversalDetected';

  static forPath(path: string): PathTraversalDetected {
    return new PathTraversalDetected(path);
  }
}

/** `instanceof` also knows Larder's error of this name. */
export class CorruptedPathDetected extends larder.CorruptedPathDetected {
  protected static override readonly kind: string = 'CorruptedPathDetected';

  static unexpectedWhitespace(path: string): CorruptedPathDetected {
    return new CorruptedPathDetected(path, 'holds an invisible character, which is not allowed');
  }
}

/** Flystorage's rules. Unlike Larder's, they keep a backslash, and refuse format characters such as U+200B. */
export class PathNormalizerV1 implements larder.PathNormalizer {
  normalizePath(path: string): string {
    if (/\p{C}/u.test(path)) throw CorruptedPathDetected.unexpectedWhitespace(path);
    const segments: string[] = [];
    for (const segment of path.split('/')) {
      if (segment === '' || segment === '.') continue;
      if (segment !== '..') segments.push(segment);
      else if (segments.pop() === undefined) throw PathTraversalDetected.forPath(path);
    }
    return segments.join('/');
  }
}

/** Unlike Larder's class of this name, it keeps an absolute prefix absolute. No path leads out of the prefix. */
export class PathPrefixer {
  readonly #prefix: string;
  readonly #separator: string;
  readonly #join: (...paths: string[]) => string;

  constructor(prefix = '', separator = '/', join: (...paths: string[]) => string = posix.join) {
    this.#prefix = prefix && join(prefix, separator);
    this.#separator = separator;
    this.#join = join;
  }

  prefixFilePath(path: string): string {
    // The normaliser is called only for its refusals: the spelling of the result is up to `join`.
    larder.defaultPathNormalizer.normalizePath(path);
    return this.#prefix ? this.#join(this.#prefix, path) : path;
  }

  prefixDirectoryPath(path: string): string {
    const prefixed = this.prefixFilePath(path);
    return prefixed === '' || prefixed.endsWith(this.#separator) ? prefixed : prefixed + this.#separator;
  }

  stripFilePath(path: string): string {
    return path.slice(this.#prefix.length);
  }

  stripDirectoryPath(path: string): string {
    return this.stripFilePath(path).replace(/(?<!\/)\/+$/, '');
  }
}
