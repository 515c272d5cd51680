import { invalidArgument } from '../errors/refusals.ts';
import { prefixOf } from './keys.ts';
import { defaultPathNormalizer, resolveSegments } from './path-normalizers.ts';

/**
 * Puts paths under a prefix of whole segments, with `/` on every system. Every method takes a leading slash to mean
 * the prefix, and refuses a path that leads out of it. `prefixPath` also tidies the rest of a user's path. The other
 * methods leave the rest alone, since to an adapter `a//b` is another file than `a/b`.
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
    return this.prefix + below(path);
  }

  /** Ends in a slash, so that `a` never matches `ab`. Empty for the root of no prefix. */
  prefixDirectoryPath(path: string): string {
    const key = below(path);
    return this.prefix + (key.endsWith('/') ? key : prefixOf(key));
  }

  stripFilePath(path: string): string {
    return path.slice(this.prefix.length);
  }

  stripDirectoryPath(path: string): string {
    return this.stripFilePath(path).replace(/\/$/, '');
  }
}

/** The path without its leading slashes. It throws if `..` would lead above the prefix. */
function below(path: string): string {
  if (path.includes('..')) resolveSegments(path);
  return path.replace(/^\/+/, '');
}

function normalize(name: string, path: unknown): string {
  if (typeof path !== 'string') throw invalidArgument(name, 'a string', path);
  return defaultPathNormalizer.normalizePath(path);
}
