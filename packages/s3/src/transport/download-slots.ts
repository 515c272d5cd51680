const slotsByPool = new WeakMap<object, DownloadSlots>();

/**
 * Keeps one of a pool's sockets free of downloads. A download holds its socket until it is read to the end, so if
 * downloads that feed uploads held them all, no upload could start and none of them would ever end.
 */
export class DownloadSlots {
  readonly #countSockets: () => number;
  readonly #waiting = new Set<() => void>();
  #taken = 0;

  private constructor(countSockets: () => number) {
    this.#countSockets = countSockets;
  }

  /** Adapters that share a pool of sockets share its slots. */
  static of(pool: object, countSockets: () => number): DownloadSlots {
    const slots = slotsByPool.get(pool) ?? new DownloadSlots(countSockets);
    slotsByPool.set(pool, slots);
    return slots;
  }

  /** Waits for a slot, and gives the function that frees it, which may be called more than once. */
  async take(signal: AbortSignal): Promise<() => void> {
    this.#admit();
    if (this.#taken < this.#limit()) this.#taken += 1;
    else await this.#wait(signal);
    let isHeld = true;
    return () => {
      if (isHeld) this.#taken -= 1;
      isHeld = false;
      this.#admit();
    };
  }

  /** Call when a request has been answered: only then does the SDK's client show how many sockets it has. */
  refresh(): void {
    this.#admit();
  }

  #wait(signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    return new Promise((resolve, reject) => {
      const start = (): void => {
        signal.removeEventListener('abort', giveUp);
        resolve();
      };
      const giveUp = (): void => {
        this.#waiting.delete(start);
        reject(signal.reason);
      };
      this.#waiting.add(start);
      signal.addEventListener('abort', giveUp, { once: true });
    });
  }

  #admit(): void {
    for (const start of this.#waiting) {
      if (this.#taken >= this.#limit()) return;
      this.#taken += 1;
      this.#waiting.delete(start);
      start();
    }
  }

  #limit(): number {
    return Math.max(1, this.#countSockets() - 1);
  }
}
