import { dirname } from 'node:path';
import { StorageError } from '@larder/file-storage';
import {
  type Call,
  type DeleteFailure,
  forEachConcurrently,
  StagedFile,
  toStorageError,
} from '@larder/file-storage/adapter';
import { removeOrphanSidecars } from '../commits/sweep.ts';
import { fsyncDirectory } from '../paths/directories.ts';
import { joinPath } from '../paths/file-path.ts';
import { isDeletedFileName, isReservedName, SIDECAR_FOLDER } from '../paths/reserved-names.ts';
import type { Root } from '../paths/root.ts';
import type { Step } from '../system/call-list.ts';
import { type DirectoryEntry, lstat, readdir, removeAll, stat, unlink } from '../system/calls.ts';
import { failedWith, ignore, ignoreMissing, isMissing } from '../system/failures.ts';
import { pause } from '../system/pause.ts';
import { runner } from '../system/runner.ts';
import { removeIfEmpty } from './delete.ts';

const FILES_AT_ONCE = 32;
const FILES_PER_LIST = 16;
const LISTS_AT_ONCE = 4;
const DIRECTORIES_AT_ONCE = 8;

/** After this many, what is still appearing was written after the delete. */
const MOST_PASSES = 3;
const LONGEST_WAIT_MS = 512;

/**
 * Removes a tree, and never follows a link. It takes no locks: it breaks those that it meets and goes over a
 * directory again until it is empty, so a racing commit either fails its condition or is deleted in its turn.
 */
export async function deleteTree(root: Root, prefix: string, call: Call): Promise<DeleteFailure[]> {
  const removal = new TreeRemoval(root, call);
  if (prefix === '') {
    await removal.clear(root.path, '');
    await fsyncDirectory(root.settings, root.path).catch(ignoreMissing);
    return removal.failures;
  }
  const { absolute: top } = await root.resolveFile(prefix.replace(/\/$/, ''));
  const stats = await lstat(top).catch(ignoreMissing);
  if (stats?.isDirectory()) await removal.clear(top, prefix);
  else if (stats?.isSymbolicLink() && (await leadsToDirectory(top))) await unlink(top);
  else return [];
  await fsyncDirectory(root.settings, dirname(top));
  return removal.failures;
}

async function leadsToDirectory(link: string): Promise<boolean> {
  return (await stat(link).catch(ignoreMissing))?.isDirectory() ?? false;
}

class TreeRemoval {
  readonly failures: DeleteFailure[] = [];
  readonly #root: Root;
  readonly #call: Call;
  #spareWorkers = DIRECTORIES_AT_ONCE;

  constructor(root: Root, call: Call) {
    this.#root = root;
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
        if (prefix === '' ? entries.length === 0 : await removeIfEmpty(directory)) return true;
      }
      return await this.#removeOnceClosed(directory, prefix);
    } catch (error) {
      this.#call.throwIfAborted();
      return this.#note(prefix, error);
    }
  }

  /** What is left after the last pass is newer than the delete, unless it is a deleted file that is still open. */
  async #removeOnceClosed(directory: string, prefix: string): Promise<boolean> {
    for (let wait = 1; (await readdir(directory)).some(({ name }) => isDeletedFileName(name)); wait *= 2) {
      if (wait > LONGEST_WAIT_MS) {
        const message =
          'A program has a deleted file open, and this volume keeps it until it is closed; try again.';
        throw new StorageError('unavailable', message);
      }
      await pause(wait);
    }
    if (prefix !== '') await removeIfEmpty(directory);
    return true;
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
      if (isDeletedFileName(entry.name)) continue;
      if (!isReservedName(entry.name)) (entry.isDirectory() ? directories : files).push(entry.name);
      // A write of this thread keeps its staged file, and lands after the delete. Any other may be dead, so it fails.
      else if (entry.name !== SIDECAR_FOLDER && !StagedFile.isInUse(entry.name)) {
        await removeAll(joinPath(directory, entry.name)).catch((error) => {
          if (!this.#note(prefix, error)) isClear = false;
        });
      }
    }

    const unlinkRest = async (): Promise<void> => {
      while (files.length > 0) {
        if (!(await this.#unlinkAll(directory, prefix, files.splice(-FILES_PER_LIST)))) isClear = false;
      }
    };
    const clearRest = async (): Promise<void> => {
      for (let name = directories.pop(); name !== undefined; name = directories.pop()) {
        if (!(await this.clear(joinPath(directory, name), `${prefix}${name}/`))) isClear = false;
      }
    };

    await together(Math.min(Math.ceil(files.length / FILES_PER_LIST), LISTS_AT_ONCE), unlinkRest);
    const borrowed = Math.max(0, Math.min(this.#spareWorkers, directories.length - 1));
    this.#spareWorkers -= borrowed;
    await together(borrowed + 1, clearRest);
    this.#spareWorkers += borrowed;
    return isClear;
  }

  /** False if a file stays. */
  async #unlinkAll(directory: string, prefix: string, names: readonly string[]): Promise<boolean> {
    const steps = names.map((name): Step => ['unlink', joinPath(directory, name)]);
    const { done } = await runner.run({ root: this.#root.path, call: this.#call, steps });
    this.#call.keepAlive();
    let isClear = true;
    for (const name of names.slice(done)) {
      this.#call.throwIfAborted();
      await unlink(joinPath(directory, name)).catch((error) => {
        if (!this.#note(prefix + name, error)) isClear = false;
      });
      this.#call.keepAlive();
    }
    return isClear;
  }

  async #removeSidecars(directory: string, isLastPass: boolean): Promise<void> {
    const folder = joinPath(directory, SIDECAR_FOLDER);
    const stats = await lstat(folder).catch(ignoreMissing);
    if (!stats) return;
    if (!stats.isDirectory()) return unlink(folder).catch(ignoreMissing);
    const sidecars = (await readdir(folder).catch(ignoreMissing)) ?? [];
    const rest = await readdir(directory);
    // Anything else here is a file that stays or a writer at work, so each sidecar needs a look under its lock.
    // So it does in the last pass, as no other follows to delete a file that arrives now.
    if (rest.length > 1 || isLastPass)
      return removeOrphanSidecars(this.#root, directory, this.#call).catch(ignore);
    await forEachConcurrently(sidecars, FILES_AT_ONCE, async (entry) => {
      await (entry.isDirectory() ? removeAll : unlink)(joinPath(folder, entry.name)).catch(ignoreMissing);
      this.#call.keepAlive();
    });
    await removeIfEmpty(folder);
  }

  /** True if the error only says that the thing has gone, or is a lock that was taken again. */
  #note(key: string, error: unknown): boolean {
    if (isMissing(error) || failedWith(error, 'ENOTEMPTY')) return true;
    this.failures.push({ key, error: toStorageError(error) });
    return false;
  }
}

function together(count: number, worker: () => Promise<void>): Promise<void> {
  return forEachConcurrently(new Array(count).keys(), count, worker);
}
