import { hasCode } from '../../basics/errors/classify.ts';
import { isDirectoryKey } from '../../basics/paths/keys.ts';
import { isRegularKey } from '../../basics/paths/path-normalizers.ts';
import { comparesFiles, copyEntry } from './copy-entry.ts';
import type { DirectoryJob } from './directory-job.ts';
import { isPresent, within } from './directory-job.ts';
import { ExcludedTargets } from './excluded-targets.ts';
import { type CANNOT_CARRY, leaveInSource, reportUnreadable } from './irregular.ts';
import { refuseLink } from './linked-targets.ts';
import { NameCollisions } from './name-collisions.ts';
import { createTargetDirectory } from './target-directories.ts';
import { TaskPool } from './task-pool.ts';
import type { Pair, TreeEntry } from './tree-reader.ts';
import { isListedByDirectory, pairsOf, TreeReader, UnreadableDirectory } from './tree-reader.ts';

export interface PassOptions {
  /** An earlier pass has counted what needs no copy. */
  readonly isRepeat?: boolean;
  /** An earlier pass has dealt with the source's links and special files. */
  readonly skipsLinks?: boolean;
  /** Whether a path that the target has refused is left for a later pass, and so is no failure. */
  readonly isBlocked?: (path: string) => Promise<boolean>;
  /** Takes each directory that has been gone through, after those in it. Its files may still be in flight. */
  readonly onDirectoryDone?: (path: string, tasks: TaskPool, isEmpty: boolean) => Promise<void>;
}

/** How the target has a directory: as its listing says, under another spelling, or not as far as is known. */
type InTarget = 'listed' | 'respelt' | 'unknown';

/** What keeps a copy into one directory from landing on another file than its name says. */
interface NameGuards {
  readonly collisions: NameCollisions;
  readonly excluded: ExcludedTargets;
}

/** Brings each file and empty directory to the target. Tells whether a sync's target has more than its source. */
export function copyTree(job: DirectoryJob, options: PassOptions = {}): Promise<{ hasExtras: boolean }> {
  return new TreeCopy(job, options).run();
}

class TreeCopy {
  readonly #job: DirectoryJob;
  readonly #pass: PassOptions;
  readonly #tasks: TaskPool;
  readonly #sources: TreeReader;
  readonly #targets: TreeReader;
  #hasExtras = false;

  constructor(job: DirectoryJob, pass: PassOptions) {
    this.#job = job;
    this.#pass = pass;
    this.#tasks = new TaskPool(job.concurrency);
    this.#sources = new TreeReader(job.from, job.call).readingAhead();
    this.#targets = new TreeReader(job.to, job.call, !comparesFiles(job)).readingAhead();
  }

  async run(): Promise<{ hasExtras: boolean }> {
    try {
      const inTarget = needsTargetListing(this.#job) ? 'listed' : 'unknown';
      await this.#copyDirectory('', inTarget, new ExcludedTargets(this.#job, ''));
    } finally {
      await Promise.all([this.#sources.close(), this.#targets.close()]);
      await this.#tasks.drain();
    }
    return { hasExtras: this.#hasExtras };
  }

  /** Tells whether the source's directory is empty. */
  async #copyDirectory(directory: string, inTarget: InTarget, excluded: ExcludedTargets): Promise<boolean> {
    const { to, filter, options } = this.#job;
    const guards = { collisions: new NameCollisions(this.#job, directory, this.#tasks), excluded };
    const sources = this.#sources.entriesOf(directory, (name) => this.#leave(directory + name, 'special'));
    const targets = inTarget === 'listed' ? this.#targets.entriesOf(directory) : undefined;
    let isEmpty = true;
    for await (const pair of pairsOf(sources, targets)) {
      const path = directory + pair.name;
      if (pair.source) isEmpty = false;
      if (filter.excludes(path)) continue;
      // A disk may hold a name under another spelling than the source's. A look costs little there, unlike in a cloud.
      const mayBeRespelt =
        !pair.target && !to.scope.capabilities.remote && (pair.targetHasEntries || inTarget === 'respelt');
      if (!pair.source) await this.#noteExtra(path, pair.target as TreeEntry);
      else if (isDirectoryKey(path)) await this.#enter(path, pair, guards, mayBeRespelt);
      else await this.#copyFile(path, pair, guards, mayBeRespelt);
    }
    const isWanted = directory !== '' && isRegularKey(directory) && filter.includes(directory);
    if (isEmpty && isWanted && inTarget !== 'listed' && !options.dryRun)
      await this.#start(directory, () => createTargetDirectory(this.#job, directory));
    return isEmpty;
  }

  async #enter(path: string, pair: Pair, guards: NameGuards, mayBeRespelt: boolean): Promise<void> {
    const { to, progress, call } = this.#job;
    const source = pair.source as TreeEntry;
    if (source.listed.isLink) return this.#leave(path, 'link');
    let inTarget: InTarget = pair.target ? 'listed' : 'unknown';
    const mayEnter =
      !isRegularKey(path) ||
      (await this.#attempt(path, async () => {
        await refuseLink(this.#job, path, pair.target?.listed);
        await checkName(guards, pair, mayBeRespelt);
        if (mayBeRespelt && (await isPresent(within(to, path), call))) inTarget = 'respelt';
      }));
    if (!mayEnter) return;
    try {
      const excluded = await guards.excluded.below(pair.name, mayBeRespelt && isRegularKey(path));
      const isEmpty = await this.#copyDirectory(path, inTarget, excluded);
      if (!source.isImplied) await this.#pass.onDirectoryDone?.(path, this.#tasks, isEmpty);
    } catch (error) {
      if (!(error instanceof UnreadableDirectory)) throw error;
      progress.fail(path, error, error.top);
    }
  }

  async #copyFile(path: string, pair: Pair, guards: NameGuards, mayBeRespelt: boolean): Promise<void> {
    const { filter, progress } = this.#job;
    const source = (pair.source as TreeEntry).listed;
    if (!filter.includes(path) || (source.isLink && this.#pass.skipsLinks)) return;
    if (!isRegularKey(path)) return this.#leave(path, 'name');
    if (!(await this.#attempt(path, () => checkName(guards, pair, mayBeRespelt)))) return;
    await this.#start(path, async () => {
      const copy = await copyEntry(this.#job, { path, source, target: pair.target?.listed, mayBeRespelt });
      if (copy) progress.count('copied', path, copy.size, copy.warning);
      else if (!this.#pass.isRepeat) progress.count('skipped', path);
    });
  }

  async #noteExtra(path: string, { listed }: TreeEntry): Promise<void> {
    if (this.#job.kind !== 'sync') return;
    this.#hasExtras = true;
    await reportUnreadable(this.#job, path, listed);
  }

  #leave(path: string, reason: keyof typeof CANNOT_CARRY): void {
    const { isRepeat, skipsLinks } = this.#pass;
    if (!isRepeat && !(skipsLinks && reason !== 'name')) leaveInSource(this.#job, path, reason);
  }

  #start(path: string, work: () => Promise<void>): Promise<void> {
    return this.#tasks.add(async () => void (await this.#attempt(path, work)));
  }

  /** Records a failure, and tells whether there was none. */
  async #attempt(path: string, work: () => Promise<void>): Promise<boolean> {
    try {
      await work();
      return true;
    } catch (error) {
      if (!hasCode(error, 'invalid-path') || !(await this.#pass.isBlocked?.(path)))
        this.#job.progress.fail(path, error);
      return false;
    }
  }
}

async function checkName(guards: NameGuards, pair: Pair, mayBeRespelt: boolean): Promise<void> {
  if (mayBeRespelt) await guards.excluded.check(pair.name);
  await guards.collisions.check(pair);
}

/** A plain copy needs it only to find links, where the adapter cannot be asked about them. */
function needsTargetListing(job: DirectoryJob): boolean {
  const { kind, to } = job;
  if (comparesFiles(job)) return true;
  if (kind === 'move') return !to.scope.capabilities.remote;
  return isListedByDirectory(to) && !to.scope.adapter.isLink;
}
