import { basename, dirname, sep } from 'node:path';
import { StorageError } from '@larder/file-storage';
import type { Settings } from '../settings.ts';
import { batched } from '../system/batched.ts';
import type { Host } from '../system/host.ts';
import { checkPath } from './keys.ts';
import { type Place, placeIn, realPathOf, within } from './place.ts';

const realDirectoryOf = batched((path) => realPathOf(path));

/** A path, and the root that it is relative to. */
export interface Address {
  readonly disk: Disk;
  readonly path: string;
}

/** A root directory. Every key becomes a path here, so that none leads out of it. */
export class Disk {
  readonly settings: Settings;
  readonly host: Host;
  #realRoot: string | undefined;

  constructor(settings: Settings, host: Host) {
    this.settings = settings;
    this.host = host;
  }

  /** The place of a path. Its directory is inside the root; the file itself may yet be a link, to `follow`. */
  async placeOf(path: string): Promise<Place> {
    checkPath(path);
    const slash = path.lastIndexOf('/');
    const directory = slash === -1 ? this.settings.root : await this.#directoryAt(path.slice(0, slash));
    return placeIn(directory, path.slice(slash + 1));
  }

  /** The directory that a prefix names, inside the root. */
  async directoryOf(prefix: string): Promise<string> {
    if (prefix === '') return this.settings.root;
    const path = prefix.replace(/\/$/, '');
    checkPath(path);
    return this.#directoryAt(path);
  }

  /** Where a link ends. Refuses one that leads out of the root. */
  async follow(link: string): Promise<Place> {
    const real = await realPathOf(link);
    await this.#confine(real);
    return placeIn(dirname(real), basename(real));
  }

  #directoryAt(path: string): Promise<string> {
    const spelt = within(this.settings.root, sep === '/' ? path : path.replaceAll('/', sep));
    return realDirectoryOf(spelt).then((real) => (this.#holds(real) ? real : this.#confine(real)));
  }

  async #confine(real: string): Promise<string> {
    if (this.settings.followExternalLinks || this.#holds(real)) return real;
    // The root may itself be a link, and point elsewhere by now.
    this.#realRoot = await realDirectoryOf(this.settings.root);
    if (this.#holds(real)) return real;
    const message =
      'A symbolic link on the path leads out of the root. Set followExternalLinks to allow that.';
    throw new StorageError('invalid-path', message);
  }

  #holds(real: string): boolean {
    return (
      this.#realRoot !== undefined && (real === this.#realRoot || real.startsWith(within(this.#realRoot, '')))
    );
  }
}
