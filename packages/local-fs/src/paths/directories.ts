import { dirname } from 'node:path';
import type { Visibility } from '@larder/file-storage';
import type { Settings } from '../settings.ts';
import { chmod, fsync, IS_WINDOWS, lstat, mkdir, rmdir, stat } from '../system/calls.ts';
import { withDescriptor } from '../system/descriptors.ts';
import {
  failedWith,
  forbiddenName,
  ignore,
  ignoreUnsupported,
  notADirectory,
  removedMeanwhile,
} from '../system/failures.ts';
import { exists } from './find-file.ts';
import { checkVisibility } from './modes.ts';

const MOST_ATTEMPTS = 8;

/** Makes the directories that a call needs, and takes them away again if the call fails. */
export class NewDirectories {
  readonly #settings: Settings;
  readonly #mode: number;
  readonly #visibility: Visibility | undefined;
  readonly #made: string[] = [];

  constructor(
    settings: Settings,
    visibility?: Visibility,
    mode: number = settings.directoryModes[visibility ?? 'public'],
  ) {
    this.#visibility = visibility;
    this.#settings = settings;
    this.#mode = mode;
  }

  /** Tries the step first, as the directory is usually there. Others may remove an empty one at any moment. */
  async whenNeeded<T>(directory: string, step: () => Promise<T>): Promise<T> {
    for (let attempt = 0; ; attempt += 1) {
      try {
        if (attempt > 0) await this.make(directory);
        return await step();
      } catch (error) {
        if (!failedWith(error, 'ENOENT')) throw error;
        if (attempt < MOST_ATTEMPTS) continue;
        const { syscall, path = '' } = error as NodeJS.ErrnoException;
        throw syscall === 'mkdir' && (await exists(dirname(path)))
          ? forbiddenName(error)
          : removedMeanwhile(error);
      }
    }
  }

  async make(directory: string): Promise<void> {
    try {
      await this.#makeOne(directory);
    } catch (error) {
      if (!failedWith(error, 'ENOENT') || dirname(directory) === directory) throw error;
      await this.make(dirname(directory));
      await this.#makeOne(directory);
    }
  }

  /** Refuses a visibility that the volume does not keep. */
  async setMode(directory: string): Promise<void> {
    await setDirectoryMode(directory, this.#mode);
    if (this.#visibility && !IS_WINDOWS)
      checkVisibility(this.#settings.directoryModes, await lstat(directory), this.#visibility);
  }

  /** Removes those that are still empty. */
  async undo(): Promise<void> {
    for (const directory of this.#made.toReversed()) await rmdir(directory).catch(ignore);
  }

  async #makeOne(directory: string): Promise<void> {
    try {
      await mkdir(directory, this.#mode);
    } catch (error) {
      if (failedWith(error, 'EEXIST')) return checkNotInTheWay(directory);
      throw error;
    }
    this.#made.push(directory);
    await this.setMode(directory);
    await fsyncDirectory(this.#settings, dirname(directory));
  }
}

/** Windows reports a file on the way to a path as a missing directory, and every system does so for a dangling link. */
async function checkNotInTheWay(directory: string): Promise<void> {
  const stats = await stat(directory).catch(() => lstat(directory));
  if (!stats.isDirectory()) throw notADirectory();
}

/** Undoes the umask, and keeps an inherited set-group-ID bit. */
export async function setDirectoryMode(directory: string, mode: number): Promise<void> {
  if (IS_WINDOWS) return;
  const stats = await lstat(directory);
  if ((stats.mode & 0o777) !== mode)
    await chmod(directory, (stats.mode & 0o7000) | mode).catch(ignoreUnsupported);
}

/** With `durable`, makes a directory's names survive a power cut. Windows cannot sync a directory. */
export async function fsyncDirectory(settings: Settings, directory: string): Promise<void> {
  if (settings.durable && !IS_WINDOWS) await withDescriptor(directory, 0, fsync);
}
