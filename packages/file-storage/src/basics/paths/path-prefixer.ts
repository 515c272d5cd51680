import { invalidArgument } from '../errors/refusals.ts';
import { prefixOf } from './keys.ts';
import { defaultPathNormalizer } from './path-normalizers.ts';

/**
 * Puts paths under a prefix of whole segments, with `/` on every system. The prefix and the paths follow the default
 * path rules, so no path leads out of the prefix. To keep a key exactly as it is, append it to `prefix`.
 */
export class PathPrefixer {
  /** Ends in a slash, or is empty. */
  readonly prefix: string;

  constructor(prefix = '') {
    this.prefix = prefixOf(normalize('The prefix', prefix));
  }

  /** A final slash stays, because the key of a directory's marker must not turn into that of a file. */
  prefixFilePath(path: string): string {
    const normal = normalize('The path', path);
    return this.prefix + (path.endsWith('/') ? prefixOf(normal) : normal);
  }

  /** Ends in a slash, so that `a` never matches `ab`. Empty for the root of no prefix. */
  prefixDirectoryPath(path: string): string {
    return this.prefix + prefixOf(normalize('The path', path));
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
