import { createHash } from 'node:crypto';

/** The same seed gives the same choices on every machine. */
export class Random {
  readonly #seed: number;
  #draws = 0;

  constructor(seed: number) {
    this.#seed = seed;
  }

  bytes(length: number): Buffer {
    this.#draws += 1;
    const hash = createHash('shake128', { outputLength: length + 1 });
    return hash.update(`${this.#seed}:${this.#draws}`).digest().subarray(1);
  }

  below(limit: number): number {
    return this.bytes(4).readUInt32BE() % limit;
  }

  oneIn(times: number): boolean {
    return this.below(times) === 0;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)] as T;
  }
}
