import { basename, dirname, sep } from 'node:path';
import { StorageError } from '@larder/file-storage';
import type { Settings } from '../settings.ts';
import { batched } from '../system/batched.ts';
import type { Host } from '../system/host.ts';
import { type FilePath, filePathIn, joinPath, realPathOf } from './file-path.ts';
import { checkPath } from './keys.ts';

const realDirectoryOf = batched((path) => realPathOf(path));

/** A path, and the root that it is relative to. */
export interface PathInRoot {
  readonly root: Root;
  readonly path: string;
}

/** A root directory. Every key becomes a path here, so that none leads out of it. */
export class Root {
  readonly path: string;
  readonly settings: Settings;
  readonly host: Host;
  #realRoot: string | undefined;

  constructor(settings: Settings, host: Host) {
    this.path = settings.root;
    this.settings = settings;
    this.host = host;
  }

  /** Where a path leads. Its directory is inside the root. The file itself may still be a link: `follow` checks that. */
  async resolveFile(path: string): Promise<FilePath> {
    checkPath(path);
    const slash = path.lastIndexOf('/');
    const directory = slash === -1 ? this.path : await this.#directoryAt(path.slice(0, slash));
    return filePathIn(directory, path.slice(slash + 1));
  }

  /** The directory that a prefix names, inside the root. */
  async resolveDirectory(prefix: string): Promise<string> {
    if (prefix === '') return this.path;
    const path = prefix.replace(/\/$/, '');
    checkPath(path);
    return this.#directoryAt(path);
  }

  /** Where a link ends. Refuses one that leads out of the root. */
  async follow(link: string): Promise<FilePath> {
    const real = await realPathOf(link);
    await this.#confine(real);
    return filePathIn(dirname(real), basename(real));
  }

  #directoryAt(path: string): Promise<string> {
    const spelt = joinPath(this.path, sep === '/' ? path : path.replaceAll('/', sep));
    return realDirectoryOf(spelt).then((real) => (this.#holds(real) ? real : this.#confine(real)));
  }

  async #confine(real: string): Promise<string> {
    if (this.settings.followExternalLinks || this.#holds(real)) return real;
    // The root may itself be a link, and point elsewhere by now.
    this.#realRoot = await realDirectoryOf(this.path);
    if (this.#holds(real)) return real;
    const message =
      'A symbolic link on the path leads out of the root. Set followExternalLinks to allow that.';
    throw new StorageError('invalid-path', message);
  }

  #holds(real: string): boolean {
    return (
      this.#realRoot !== undefined &&
      (real === this.#realRoot || real.startsWith(joinPath(this.#realRoot, '')))
    );
  }
}
