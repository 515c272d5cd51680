import { dirname } from 'node:path';
import {
  type Call,
  type DeleteFailure,
  forEachConcurrently,
  toStorageError,
} from '@larder/file-storage/adapter';
import { removeOrphanSidecars } from '../commits/sweep.ts';
import { syncDirectory } from '../places/directories.ts';
import type { Disk } from '../places/disk.ts';
import { isOwnName, makerOf, SIDECAR_FOLDER } from '../places/own-names.ts';
import { within } from '../places/place.ts';
import { type DirectoryEntry, lstat, readdir, removeAll, stat, unlink } from '../system/calls.ts';
import { failedWith, ignore, isAbsence, unlessAbsent } from '../system/failures.ts';
import { removeIfEmpty } from './delete.ts';

const FILES_AT_ONCE = 32;
const DIRECTORIES_AT_ONCE = 8;

/** After this many, what is still appearing was written after the delete. */
const MOST_PASSES = 3;

/**
 * Removes a tree, and never follows a link. It takes no locks: it breaks those that it meets and goes over a
 * directory again until it is empty, so a racing commit either fails its condition or is deleted in its turn.
 */
export async function deleteTree(disk: Disk, prefix: string, call: Call): Promise<DeleteFailure[]> {
  const removal = new TreeRemoval(disk, call);
  if (prefix === '') {
    await removal.clear(disk.settings.root, '');
    await syncDirectory(disk.settings, disk.settings.root).catch(unlessAbsent);
    return removal.failures;
  }
  const { file: top } = await disk.placeOf(prefix.replace(/\/$/, ''));
  const stats = await lstat(top).catch(unlessAbsent);
  if (stats?.isDirectory()) await removal.clear(top, prefix);
  else if (stats?.isSymbolicLink() && (await leadsToDirectory(top))) await unlink(top);
  else return [];
  await syncDirectory(disk.settings, dirname(top));
  return removal.failures;
}

async function leadsToDirectory(link: string): Promise<boolean> {
  return (await stat(link).catch(unlessAbsent))?.isDirectory() ?? false;
}

class TreeRemoval {
  readonly failures: DeleteFailure[] = [];
  readonly #disk: Disk;
  readonly #call: Call;
  #spareWorkers = DIRECTORIES_AT_ONCE;

  constructor(disk: Disk, call: Call) {
    this.#disk = disk;
    this.#call = call;
  }

  /** Empties a directory and, unless it is the root, removes it. False if a failure has left something. */
  async clear(directory: string, prefix: string): Promise<boolean> {
    try {
      for (let pass = 1; pass <= MOST_PASSES; pass += 1) {
        const entries = await readdir(directory);
        const isClear = await this.#removeEntries(directory, prefix, entries);
        // Sidecars go last, and only those of files that have gone.
        if (entries.some(({ name }) => name === SIDECAR_FOLDER)) {
          await this.#removeSidecars(directory, pass === MOST_PASSES);
        }
        if (!isClear) return false;
        if (prefix === '' ? entries.length === 0 : await removeIfEmpty(directory)) break;
      }
      return true;
    } catch (error) {
      this.#call.throwIfAborted();
      return this.#note(prefix, error);
    }
  }

  async #removeEntries(
    directory: string,
    prefix: string,
    entries: readonly DirectoryEntry[],
  ): Promise<boolean> {
    let isClear = true;
    const files: string[] = [];
    const directories: string[] = [];
    for (const entry of entries) {
      if (!isOwnName(entry.name)) (entry.isDirectory() ? directories : files).push(entry.name);
      // A write that is under way keeps its staged file, and lands after the delete.
      else if (entry.name !== SIDECAR_FOLDER && makerOf(entry.name, this.#disk.host) !== 'alive') {
        await removeAll(within(directory, entry.name)).catch((error) => {
          if (!this.#note(prefix, error)) isClear = false;
        });
      }
    }

    const unlinkRest = async (): Promise<void> => {
      for (let name = files.pop(); name !== undefined; name = files.pop()) {
        this.#call.throwIfAborted();
        try {
          await unlink(within(directory, name));
        } catch (error) {
          if (!this.#note(prefix + name, error)) isClear = false;
        }
        this.#call.keepAlive();
      }
    };
    const clearRest = async (): Promise<void> => {
      for (let name = directories.pop(); name !== undefined; name = directories.pop()) {
        if (!(await this.clear(within(directory, name), `${prefix}${name}/`))) isClear = false;
      }
    };

    await together(Math.min(files.length, FILES_AT_ONCE), unlinkRest);
    const borrowed = Math.max(0, Math.min(this.#spareWorkers, directories.length - 1));
    this.#spareWorkers -= borrowed;
    await together(borrowed + 1, clearRest);
    this.#spareWorkers += borrowed;
    return isClear;
  }

  async #removeSidecars(directory: string, isLastPass: boolean): Promise<void> {
    const folder = within(directory, SIDECAR_FOLDER);
    const stats = await lstat(folder).catch(unlessAbsent);
    if (!stats) return;
    if (!stats.isDirectory()) return unlink(folder).catch(unlessAbsent);
    const sidecars = (await readdir(folder).catch(unlessAbsent)) ?? [];
    const rest = await readdir(directory);
    // Anything else here is a file that stays or a writer at work, so each sidecar needs a look under its lock.
    // So it does in the last pass, as no other follows to delete a file that arrives now.
    if (rest.length > 1 || isLastPass)
      return removeOrphanSidecars(this.#disk, directory, this.#call).catch(ignore);
    await forEachConcurrently(sidecars, FILES_AT_ONCE, async (entry) => {
      await (entry.isDirectory() ? removeAll : unlink)(within(folder, entry.name)).catch(unlessAbsent);
      this.#call.keepAlive();
    });
    await removeIfEmpty(folder);
  }

  /** True if the error only says that the thing has gone, or is a lock that was taken again. */
  #note(key: string, error: unknown): boolean {
    if ((isAbsence(error) && !failedWith(error, 'ENAMETOOLONG')) || failedWith(error, 'ENOTEMPTY'))
      return true;
    this.failures.push({ key, error: toStorageError(error) });
    return false;
  }
}

function together(count: number, worker: () => Promise<void>): Promise<void> {
  return forEachConcurrently(new Array(count).keys(), count, worker);
}
