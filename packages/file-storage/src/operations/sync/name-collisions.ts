import { quote } from '../../basics/errors/quote.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import { isDirectoryKey } from '../../basics/paths/keys.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import type { ScopedKey } from '../../runtime/scope.ts';
import { isSameFile } from '../copy/same-file.ts';
import { foldPath, isAscii, swapCase } from '../copy/spellings.ts';
import { transfer } from '../copy/transfer.ts';
import type { DirectoryJob } from './directory-job.ts';
import { ignoresCase, isPresent, within } from './directory-job.ts';
import { isSameDirectory } from './overlap.ts';
import type { TaskPool } from './task-pool.ts';
import type { Pair } from './tree-reader.ts';
import { TreeReader } from './tree-reader.ts';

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
      if (!(await this.#areOneName(other.name, name))) continue;
      await this.#guardNextRun(other.name, name).catch(() => undefined);
      throw collision(other.name, name);
    }
    this.#siblings.set(folded, [...earlier, { name, isInTarget: target !== undefined }]);
  }

  #areOneName(first: string, second: string): Promise<boolean> {
    const { to, options, call } = this.#job;
    const [a, b] = [within(to, this.#directory + first), within(to, this.#directory + second)];
    if (isDirectoryKey(first)) return isSameDirectory(a, b, this.#job);
    return call.step((step) => isSameFile(a, b, step, { dryRun: options.dryRun }));
  }

  /**
   * If the move is run again, the second file must not replace the first, which is in the target alone by now. Where
   * the target's listing would not show the difference, the first is copied back, so that the two collide once more.
   */
  async #guardNextRun(first: string, second: string): Promise<void> {
    const { kind, from, to, options, call } = this.#job;
    const [source, target] = [within(from, this.#directory), within(to, this.#directory)];
    if (kind !== 'move' || options.dryRun || isDirectoryKey(first)) return;
    if (!to.scope.capabilities.remote && !(await lists(target, second, call))) return;
    if (await isPresent(within(source, first), call)) return;
    const back = { from: within(target, first), to: within(source, first), options: {} };
    await call.step((step) => transfer({ kind: 'copy', ...back }, step));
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

async function lists(directory: ScopedKey, name: string, call: ActiveCall): Promise<boolean> {
  for await (const entry of new TreeReader(directory, call, true).entriesOf(''))
    if (entry.name === name) return true;
  return false;
}

function collision(first: string, second: string): StorageError {
  const fault = `The target takes ${quote(second)} and ${quote(first)} for one name, so it cannot hold both.`;
  return new StorageError('already-exists', `${fault} Rename ${quote(second)} in the source.`);
}
