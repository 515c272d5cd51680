import { quote } from '../../basics/errors/quote.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import { isDirectoryKey } from '../../basics/paths/keys.ts';
import { isSameFile } from '../copy/same-file.ts';
import { foldPath, isAscii, swapCase } from '../copy/spellings.ts';
import type { DirectoryJob } from './directory-job.ts';
import { ignoresCase, isPresent, within } from './directory-job.ts';
import { isSameDirectory } from './overlap.ts';
import type { TaskPool } from './task-pool.ts';
import type { Pair } from './tree-reader.ts';

/** Beyond this many names in one directory, it is worth a request to learn that most need not be remembered. */
const MANY_NAMES = 20_000;

interface Sibling {
  readonly name: string;
  readonly isInTarget: boolean;
}

/** Notices when two names in one directory of the source, such as `IMG.jpg` and `img.jpg`, are one in the target. */
export class NameCollisions {
  readonly #job: DirectoryJob;
  readonly #directory: string;
  readonly #tasks: TaskPool;
  readonly #siblings = new Map<string, Sibling[]>();
  #targetKeepsCase = false;
  #checkCaseAt = MANY_NAMES;

  constructor(job: DirectoryJob, directory: string, tasks: TaskPool) {
    this.#job = job;
    this.#directory = directory;
    this.#tasks = tasks;
  }

  /** Takes each name before it is copied, and throws if the copy would land on that of an earlier one. */
  async check({ name, target }: Pair): Promise<void> {
    if (this.#siblings.size >= this.#checkCaseAt) await this.#forgetIfCaseIsKept();
    if (this.#targetKeepsCase && isAscii(name)) return;
    const folded = foldPath(name);
    const earlier = this.#siblings.get(folded) ?? [];
    for (const other of earlier) {
      if (other.name === name || (other.isInTarget && target)) continue;
      // The target can answer only once the earlier name is in it.
      await this.#tasks.drain();
      if (await this.#areOneName(other.name, name)) throw collision(other.name, name);
    }
    this.#siblings.set(folded, [...earlier, { name, isInTarget: target !== undefined }]);
  }

  #areOneName(first: string, second: string): Promise<boolean> {
    const { to, options, call } = this.#job;
    const [a, b] = [within(to, this.#directory + first), within(to, this.#directory + second)];
    if (isDirectoryKey(first)) return isSameDirectory(a, b, this.#job);
    return call.step((step) => isSameFile(a, b, step, { dryRun: options.dryRun }));
  }

  async #forgetIfCaseIsKept(): Promise<void> {
    const { to, options, call } = this.#job;
    this.#checkCaseAt *= 2;
    await this.#tasks.drain();
    const [sample] = [...this.#siblings.values()].flat().filter(({ name }) => swapCase(name) !== name);
    const directory = within(to, this.#directory);
    if (sample && !options.dryRun) {
      const canTell = await isPresent(within(directory, sample.name), call).catch(() => false);
      if (!canTell || (await ignoresCase(directory, sample.name, call))) return;
    }
    this.#targetKeepsCase = sample !== undefined;
    for (const [folded, names] of this.#siblings) {
      if (names.every(({ name }) => isAscii(name))) this.#siblings.delete(folded);
    }
    this.#checkCaseAt = this.#siblings.size * 2 + MANY_NAMES;
  }
}

function collision(first: string, second: string): StorageError {
  const fault = `The target takes ${quote(second)} and ${quote(first)} for one name, so only the latter was copied.`;
  return new StorageError('already-exists', `${fault} Rename one of them in the source.`);
}
