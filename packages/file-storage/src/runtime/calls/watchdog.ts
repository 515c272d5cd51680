import { StorageError } from '../../basics/errors/storage-error.ts';

export interface TimeLimits {
  readonly timeout: number;
  readonly stallTimeout: number;
}

const LONGEST_TIMER = 2 ** 31 - 1;
const BYTES_PER_STALL_TIMEOUT = 2 * 1024 * 1024;

/** Enforces a call's two time limits with one timer, which is not reset each time that the call makes progress. */
export class Watchdog {
  readonly #limits: TimeLimits;
  readonly #onExpiry: (error: StorageError) => void;
  readonly #deadline: number;
  #lastProgress = performance.now();
  #allowance: number;
  #pauses = 0;
  #stopped = false;
  #timer: NodeJS.Timeout | undefined;
  #timerDue = Infinity;

  constructor(limits: TimeLimits, onExpiry: (error: StorageError) => void) {
    this.#limits = limits;
    this.#onExpiry = onExpiry;
    this.#deadline = this.#lastProgress + limits.timeout;
    this.#allowance = limits.stallTimeout;
    this.#arm(this.#lastProgress);
  }

  /** Restarts the stall clock. Without `pendingBytes`, it runs for as long as it did before. */
  restart(pendingBytes?: number): void {
    this.#lastProgress = performance.now();
    if (pendingBytes === undefined) return;
    this.#allowance = this.#limits.stallTimeout * (1 + pendingBytes / BYTES_PER_STALL_TIMEOUT);
    this.#arm(this.#lastProgress);
  }

  /** Stops the stall clock while the wait is the caller's own. The timer then keeps no process alive. */
  pause(): void {
    this.#pauses += 1;
    this.#timer?.unref?.();
  }

  resume(): void {
    this.#pauses -= 1;
    this.restart();
    this.#arm(this.#lastProgress);
    if (this.#pauses === 0) this.#timer?.ref?.();
  }

  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#timer);
  }

  #stallsAt(): number {
    return this.#pauses > 0 ? Infinity : this.#lastProgress + this.#allowance;
  }

  #arm(now: number): void {
    const due = Math.min(this.#deadline, this.#stallsAt());
    if (this.#stopped || due >= this.#timerDue) return;
    clearTimeout(this.#timer);
    this.#timerDue = due;
    this.#timer = setTimeout(
      () => this.#check(),
      Math.min(Math.max(1, Math.round(due - now)), LONGEST_TIMER),
    );
    if (this.#pauses > 0) this.#timer.unref?.();
  }

  #check(): void {
    const now = performance.now();
    this.#timerDue = Infinity;
    if (now >= this.#deadline) {
      this.#expire(`It took longer than the timeout of ${this.#limits.timeout} ms.`);
    } else if (now >= this.#stallsAt()) {
      this.#expire(`Nothing moved for ${Math.round(this.#allowance)} ms. Try again, or raise stallTimeout.`);
    } else {
      this.#arm(now);
    }
  }

  #expire(message: string): void {
    this.#onExpiry(new StorageError('timeout', message));
  }
}
