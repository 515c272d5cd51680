import { posix } from 'node:path';
import { defaultPathNormalizer, PathTraversalDetected } from '@larder/file-storage';
import { PathTraversalDetectedException } from './exceptions.ts';

/** Puts locations under a root or a prefix. An absolute location is taken from that root, and none can leave it. */
export class PathPrefixer {
  readonly separator = '/';
  /** Ends in a slash, or is empty. */
  readonly prefix: string;

  constructor(prefix = '') {
    this.prefix = prefix && `${prefix.replace(/(?<!\/)\/+$/, '')}/`;
  }

  /** Takes a path of this machine, with either kind of slash. */
  static fromPath(path: string): PathPrefixer {
    return new PathPrefixer(posix.normalize(path.replaceAll('\\', '/')));
  }

  normalizePath(location: string): string {
    try {
      return defaultPathNormalizer.normalizePath(location);
    } catch (error) {
      throw error instanceof PathTraversalDetected ? PathTraversalDetectedException.invoke(location) : error;
    }
  }

  prefixPath(location: string): string {
    return this.prefix + this.normalizePath(location);
  }

  /** Ends in one slash. It is empty for the root of no prefix, which is how a bucket is listed whole. */
  prefixDirectoryPath(location: string): string {
    const normal = this.normalizePath(location);
    return this.prefix + (normal && `${normal}/`);
  }

  /** The reverse of `prefixPath`. A path outside the prefix is refused. */
  stripPrefix(path: string): string {
    return this.normalizePath(posix.relative(this.prefix, path.replaceAll('\\', '/')));
  }

  withPrefix(location: string): PathPrefixer {
    return new PathPrefixer(this.prefixPath(location));
  }

  withStrippedPrefix(path: string): PathPrefixer {
    return new PathPrefixer(this.stripPrefix(path));
  }
}
