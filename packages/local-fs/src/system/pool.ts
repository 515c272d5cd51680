// Runs a list on Node's thread pool, with one trip for each call. worker-program.ts gives each step the same meaning.
import fs from 'node:fs';
import {
  type CallList,
  emptyOutcome,
  type FileStats,
  isAborted,
  MISSING,
  type Outcome,
  STAT_FIELDS,
  type Step,
} from './call-list.ts';
import * as calls from './calls.ts';
import { readExactly, writeFully } from './descriptors.ts';
import { ignore, ignoreMissing, ignoreUnsupported } from './failures.ts';

const NO_FILE = -1;
const NOTHING = Object.fromEntries(STAT_FIELDS.map((field) => [field, MISSING])) as FileStats;

export function runOnPool(list: CallList): Promise<Outcome> {
  return new PoolRun(list, emptyOutcome()).finish();
}

/** Finishes a list whose worker died. The step after those that are done may or may not have taken place. */
export async function resumeOnPool(list: CallList, outcome: Outcome): Promise<Outcome> {
  const { steps } = list;
  const opening = steps.findIndex(([name]) => name === 'open');
  const closing = steps.findIndex(([name]) => name === 'close');
  const open = steps[opening];
  if (open?.[0] === 'open' && outcome.done >= opening && outcome.done <= closing) {
    // The descriptor went with the worker, so the file is begun again.
    if (open[2] & fs.constants.O_CREAT) await calls.unlink(open[1]).catch(ignore);
    outcome.done = opening;
  } else if (await tookPlace(steps[outcome.done]).catch(ignore)) outcome.done += 1;
  return new PoolRun(list, outcome).finish();
}

/** False for a step that changes nothing, as that can be repeated. */
async function tookPlace(step: Step | undefined): Promise<boolean> {
  const look = (path: string) => calls.lstat(path).catch(ignoreMissing);
  switch (step?.[0]) {
    case 'mkdir':
      return (await look(step[1])) !== undefined;
    case 'unlink':
    case 'rmdir':
      return (await look(step[1])) === undefined;
    case 'link':
      return (await calls.lstat(step[1])).nlink > 1;
    case 'rename':
      return (await look(step[1])) === undefined && (await look(step[2])) !== undefined;
    default:
      return false;
  }
}

class PoolRun {
  readonly #list: CallList;
  readonly #outcome: Outcome;
  #fd = NO_FILE;

  constructor(list: CallList, outcome: Outcome) {
    this.#list = list;
    this.#outcome = outcome;
  }

  async finish(): Promise<Outcome> {
    const outcome = this.#outcome;
    try {
      for (const step of this.#list.steps.slice(outcome.done)) {
        if ((await this.#take(step)) === false) break;
        outcome.done += 1;
      }
    } catch {
      // The operation makes the call again by itself, and reports the failure if it lasts.
    }
    if (this.#fd !== NO_FILE) await this.#close().catch(ignore);
    return outcome;
  }

  /** Gives or resolves to false if the list must stop. */
  #take(step: Step): unknown {
    const { latest = NOTHING } = this.#outcome;
    switch (step[0]) {
      case 'open':
        return calls.openAtOnce(step[1], step[2], step[3]).then((fd) => (this.#fd = fd));
      case 'fstat':
        return this.#fstat();
      case 'read':
        return this.#read(latest.size);
      case 'write':
        return writeFully(this.#fd, this.#list.bytes as Uint8Array);
      case 'close':
        return this.#close();
      case 'futimes':
        return calls.futimes(this.#fd, step[1]).catch(ignoreUnsupported);
      case 'fchmod':
        if ((latest.mode & 0o777) === step[1]) return true;
        return calls.fchmod(this.#fd, step[1]).then(() => this.#fstat(), ignoreUnsupported);
      case 'lstat':
        return calls
          .lstat(step[1])
          .catch(ignoreMissing)
          .then((stats) => this.#note(stats ?? NOTHING));
      case 'unlink':
        return calls.unlink(step[1]);
      case 'rmdir':
        return calls.rmdir(step[1]);
      case 'mkdir':
        return calls.mkdir(step[1], step[2]);
      case 'link':
        return calls.link(step[1], step[2]);
      case 'rename':
        return calls.rename(step[1], step[2]);
      case 'resolvesTo':
        return calls.realpath(step[1]).then((real) => real === step[2]);
      case 'isAbsent':
        return calls.lstat(step[1]).then(() => false, ignoreMissing);
      case 'isBetween':
        return latest[step[1]] >= step[2] && latest[step[1]] <= step[3];
      case 'isNotAborted':
        return !isAborted(this.#list.call);
    }
  }

  async #read(size: number): Promise<boolean> {
    this.#outcome.bytes = await readExactly(this.#fd, size);
    return this.#outcome.bytes !== undefined;
  }

  async #fstat(): Promise<void> {
    this.#note(await calls.fstat(this.#fd));
  }

  #note(stats: FileStats): void {
    this.#outcome.first ??= stats;
    this.#outcome.latest = stats;
  }

  #close(): Promise<void> {
    const fd = this.#fd;
    this.#fd = NO_FILE;
    return calls.close(fd);
  }
}
