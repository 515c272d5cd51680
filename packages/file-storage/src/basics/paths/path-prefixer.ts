import { invalidArgument } from '../errors/refusals.ts';
import { prefixOf } from './keys.ts';
import { defaultPathNormalizer } from './path-normalizers.ts';

/**
 * Puts paths under a prefix of whole segments, with `/` on every system. It normalises the prefix. `prefixPath` is for a
 * user's path; the other methods are for an adapter's keys, and never change them, since `a//b` is another file than `a/b`.
 */
export class PathPrefixer {
  /** Ends in a slash, or is empty. */
  readonly prefix: string;

  constructor(prefix = '') {
    this.prefix = prefixOf(normalize('The prefix', prefix));
  }

  /** Applies the default path rules, so no path leads out of the prefix. A final slash stays. */
  prefixPath(path: string): string {
    const normal = normalize('The path', path);
    return this.prefix + (path.endsWith('/') ? prefixOf(normal) : normal);
  }

  prefixFilePath(path: string): string {
    return this.prefix + path;
  }

  /** Ends in a slash, so that `a` never matches `ab`. Empty for the root of no prefix. */
  prefixDirectoryPath(path: string): string {
    return this.prefix + (path.endsWith('/') ? path : prefixOf(path));
  }

  stripFilePath(path: string): string {
    return path.slice(this.prefix.length);
  }

  stripDirectoryPath(path: string): string {
    return this.stripFilePath(path).replace(/\/$/, '');
  }
}

function normalize(name: string, path: unknown): string {
  if (typeof path !== 'string') throw invalidArgument(name, 'a string', path);
  return defaultPathNormalizer.normalizePath(path);
}
