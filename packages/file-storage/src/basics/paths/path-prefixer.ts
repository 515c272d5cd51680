import { invalidArgument } from '../errors/refusals.ts';
import { prefixOf } from './keys.ts';
import { defaultPathNormalizer } from './path-normalizers.ts';

/** Puts paths under a prefix of whole segments, with `/` on every system. It normalises the prefix, never the paths. */
export class PathPrefixer {
  /** Ends in a slash, or is empty. */
  readonly prefix: string;

  constructor(prefix = '') {
    if (typeof prefix !== 'string') throw invalidArgument('The prefix', 'a string', prefix);
    this.prefix = prefixOf(defaultPathNormalizer.normalizePath(prefix));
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
