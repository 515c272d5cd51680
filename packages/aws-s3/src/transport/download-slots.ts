import type { S3Client } from '@aws-sdk/client-s3';

const DEFAULT_MAX_SOCKETS = 50;

type Agents = Partial<Record<'httpAgent' | 'httpsAgent', { readonly maxSockets?: number }>>;

interface RequestHandler {
  /** Node's handler has this, and it gives an empty object until the first request. */
  httpHandlerConfigs?(): Agents;
}

const slotsByHandler = new WeakMap<object, DownloadSlots>();

/**
 * Keeps one of a client's sockets free of downloads. A download holds its socket until it is read to the end, so if
 * downloads that feed uploads held them all, no upload could start and none of them would ever end.
 */
export class DownloadSlots {
  readonly #handler: RequestHandler;
  readonly #agent: keyof Agents;
  readonly #waiting = new Set<() => void>();
  #taken = 0;

  private constructor(handler: RequestHandler, endpoint: string) {
    this.#handler = handler;
    this.#agent = endpoint.startsWith('http:') ? 'httpAgent' : 'httpsAgent';
  }

  /** Adapters that share a client share its slots. */
  static of({ config: { requestHandler } }: S3Client, endpoint: string): DownloadSlots {
    const slots =
      slotsByHandler.get(requestHandler) ?? new DownloadSlots(requestHandler as RequestHandler, endpoint);
    slotsByHandler.set(requestHandler, slots);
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

  /** Call when a request has been answered: only then does the client show how many sockets it has. */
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
    const agents = this.#handler.httpHandlerConfigs?.();
    if (agents && Object.keys(agents).length === 0) return DEFAULT_MAX_SOCKETS - 1;
    return Math.max(1, (agents?.[this.#agent]?.maxSockets ?? Number.POSITIVE_INFINITY) - 1);
  }
}
