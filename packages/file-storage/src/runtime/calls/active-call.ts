import { setMaxListeners } from 'node:events';
import { hasCode } from '../../basics/errors/classify.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import type { Call } from '../../contract/call.ts';
import { watchSignal } from './watch-signal.ts';
import { type TimeLimits, Watchdog } from './watchdog.ts';

type CancelListener = (reason: StorageError) => void;

/** A call as the core sees it, from its start to `end`. The first reason to cancel it is the one reported. */
export class ActiveCall implements Call {
  /** A call that also reaches a second storage adds that one's scopes. */
  scopes: readonly string[];
  readonly #watchdog: Watchdog;
  readonly #stallTimeout: number;
  readonly #listeners = new Set<CancelListener>();
  #endings: (() => void)[] | undefined;
  #controller: AbortController | undefined;
  #reason: StorageError | undefined;

  constructor(limits: TimeLimits, scopes: readonly string[] = []) {
    this.scopes = scopes;
    this.#stallTimeout = limits.stallTimeout;
    this.#watchdog = new Watchdog(limits, (error) => this.cancel(error));
  }

  get signal(): AbortSignal {
    if (!this.#controller) {
      this.#controller = new AbortController();
      setMaxListeners(1_000_000, this.#controller.signal);
      if (this.#reason) this.#controller.abort(this.#reason);
    }
    return this.#controller.signal;
  }

  throwIfAborted(): void {
    if (this.#reason) throw this.#reason;
  }

  keepAlive(pendingBytes?: number): void {
    this.#watchdog.restart(pendingBytes);
  }

  /** Stops the stall clock while the call waits for the user's own code. Each pause needs its `resume`. */
  pause(): void {
    this.#watchdog.pause();
  }

  resume(): void {
    this.#watchdog.resume();
  }

  forCleanUp(): Call {
    const cleanUp = new ActiveCall({ timeout: this.#cleanUpTime(), stallTimeout: Infinity }, this.scopes);
    this.#atEnd(() => cleanUp.end());
    return cleanUp;
  }

  /** Lets the user's signal cancel the call. */
  follow(signal: AbortSignal | undefined): void {
    if (!signal) return;
    const onAbort = (): void => void this.cancel(abortedBy(signal.reason));
    if (signal.aborted) onAbort();
    else this.#atEnd(watchSignal(signal, onAbort));
  }

  /** Returns the reason that the call reports, which is an earlier one if it was cancelled already. */
  cancel(reason: StorageError): StorageError {
    if (this.#reason) return this.#reason;
    this.#reason = reason;
    this.#watchdog.stop();
    for (const listener of this.#listeners) listener(reason);
    this.#controller?.abort(reason);
    return reason;
  }

  /** Calls back at once if the call is cancelled already. The returned function stops listening. */
  onCancel(listener: CancelListener): () => void {
    if (this.#reason) listener(this.#reason);
    else this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Gives up on the work as soon as the call is cancelled. */
  race<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => this.#relay(work, this.onCancel(reject), resolve, reject));
  }

  /**
   * Waits for work that changes the store even after a cancellation, so that its clean-up has finished and a commit
   * that landed is reported as a success. Only an adapter that ignores the cancellation is given up on.
   */
  settle<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const stopListening = this.onCancel((reason) => {
        const grace = setTimeout(reject, 2 * this.#cleanUpTime(), reason);
        this.#atEnd(() => clearTimeout(grace));
      });
      this.#relay(work, stopListening, resolve, reject);
    });
  }

  /** Runs one step of a long job, with a stall clock of its own. Its failure does not cancel the job. */
  async step<T>(work: (step: ActiveCall) => Promise<T>): Promise<T> {
    this.throwIfAborted();
    const step = new ActiveCall({ timeout: Infinity, stallTimeout: this.#stallTimeout }, this.scopes);
    step.#atEnd(this.onCancel((reason) => step.cancel(reason)));
    this.#watchdog.pause();
    try {
      return await step.settle(work(step));
    } catch (error) {
      throw step.explain(error);
    } finally {
      this.#watchdog.resume();
      step.end();
    }
  }

  /** The error to report. An SDK turns a cancellation into an error of its own, so the reason for cancelling replaces it. */
  explain(error: unknown): unknown {
    return this.#reason && !hasCode(error, this.#reason.code) ? this.#reason : error;
  }

  end(): void {
    this.#watchdog.stop();
    for (const ending of this.#endings?.splice(0) ?? []) ending();
  }

  #atEnd(ending: () => void): void {
    this.#endings ??= [];
    this.#endings.push(ending);
  }

  #cleanUpTime(): number {
    return Math.min(Math.max(this.#stallTimeout, 2_000), 10_000);
  }

  #relay<T>(
    work: Promise<T>,
    done: () => void,
    resolve: (value: T) => void,
    reject: (error: unknown) => void,
  ): void {
    work.then(
      (value) => {
        done();
        resolve(value);
      },
      (error: unknown) => {
        done();
        reject(error);
      },
    );
  }
}

function abortedBy(cause: unknown): StorageError {
  return (cause as Error | undefined)?.name === 'TimeoutError'
    ? new StorageError('timeout', 'Its signal timed out.', { cause })
    : new StorageError('aborted', 'Its signal aborted it.', { cause });
}
