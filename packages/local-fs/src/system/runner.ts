import type { Call } from '@larder/file-storage/adapter';
import type { CallList, Outcome } from './call-list.ts';
import { runOnPool } from './pool.ts';
import { TaskQueue, WaitingCalls } from './task-queue.ts';
import { ListWorker } from './worker.ts';

/** So many lists within a second are worth the start of a thread. */
const LISTS_UNTIL_WORKER = 32;
const MOST_WORKER_FAILURES = 3;

/** One thread of the pool is left over, so that a root on a stuck volume cannot take them all. */
function poolShare(): number {
  // Deno has no such setting, and would ask the user for the right to read it.
  const threads = process.versions.deno ? undefined : Number(process.env.UV_THREADPOOL_SIZE);
  return Math.max(1, (threads || 4) - 1);
}

/** Runs lists of system calls: on a worker thread under load, and otherwise on Node's thread pool. */
export class Runner {
  readonly #turns = new Map<string, TaskQueue>();
  #worker: ListWorker | undefined;
  #failures = 0;
  #recentLists = 0;
  #countedSince = -Infinity;

  /** Rejects only if the call is cancelled before the list has begun. */
  async run(list: CallList): Promise<Outcome> {
    list.call.throwIfAborted();
    if (!this.#worker) this.#noteLoad();
    let outcome = await this.#worker?.send(list);
    while (!outcome) {
      // The worker may have room by the time that the list's turn comes. Then the turn passes on at once.
      const { result } = await this.inTurn(list.root, list.call, async () => ({
        result: this.#worker?.send(list) ?? (await runOnPool(list)),
      }));
      outcome = await result;
    }
    return outcome;
  }

  /** Runs a task within a root's share of the pool. It must make one call at a time, and wait for nothing else. */
  async inTurn<T>(root: string, call: Call, task: () => Promise<T>): Promise<T> {
    const turns = this.#turns.get(root) ?? new TaskQueue(poolShare(), new WaitingCalls());
    this.#turns.set(root, turns);
    try {
      return await turns.run(call, task);
    } finally {
      if (turns.isIdle && this.#turns.get(root) === turns) this.#turns.delete(root);
    }
  }

  #noteLoad(): void {
    const now = performance.now();
    if (now - this.#countedSince > 1000) [this.#countedSince, this.#recentLists] = [now, 0];
    this.#recentLists += 1;
    if (this.#recentLists < LISTS_UNTIL_WORKER || this.#failures >= MOST_WORKER_FAILURES) return;
    // A worker would not be held to the limits of Node's permission model.
    if (process.permission) return;
    try {
      this.#worker = new ListWorker((hasFailed) => {
        this.#worker = undefined;
        if (hasFailed) this.#failures += 1;
      });
    } catch {
      this.#failures = MOST_WORKER_FAILURES;
    }
  }
}

export const runner: Runner = new Runner();
