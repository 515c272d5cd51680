import { type CallList, type FileStats, type Outcome, STAT_FIELDS } from './call-list.ts';
import {
  BYTES_PER_SLOT,
  INTEGERS_PER_SLOT,
  LONGEST_TEXT,
  NUMBERS_PER_SLOT,
  type SharedMemory,
  SLOT,
  STATE,
} from './worker-program.ts';

const NO_BYTES = -1;

/** The caller's side of one slot in the shared memory. */
export class Slot {
  readonly #integers: Int32Array;
  readonly #numbers: Float64Array;
  readonly #bytes: Buffer;

  constructor(memory: SharedMemory, index: number) {
    this.#integers = new Int32Array(memory.integers, 4 * index * INTEGERS_PER_SLOT, INTEGERS_PER_SLOT);
    this.#numbers = new Float64Array(memory.numbers, 8 * index * NUMBERS_PER_SLOT, NUMBERS_PER_SLOT);
    this.#bytes = Buffer.from(memory.bytes, index * BYTES_PER_SLOT, BYTES_PER_SLOT);
  }

  /** False if the list's paths are too long for a slot, or are not UTF-8, in which case JSON escapes them. */
  fill({ steps, bytes }: CallList): boolean {
    const text = JSON.stringify(steps);
    if (3 * text.length > LONGEST_TEXT || text.includes('\\udc')) return false;
    const textLength = this.#bytes.write(text);
    if (bytes) this.#bytes.set(bytes, textLength);
    this.#integers.fill(0);
    this.#integers[SLOT.textLength] = textLength;
    this.#integers[SLOT.byteLength] = bytes?.length ?? NO_BYTES;
    return true;
  }

  get isFinished(): boolean {
    return Atomics.load(this.#integers, SLOT.state) === STATE.finished;
  }

  /** How long the worker took over the list. */
  get microseconds(): number {
    return this.#integers[SLOT.microseconds] as number;
  }

  /** Takes the list back. False if the worker has begun it. */
  withdraw(): boolean {
    const state = Atomics.compareExchange(this.#integers, SLOT.state, STATE.waiting, STATE.withdrawn);
    return state === STATE.waiting || state === STATE.withdrawn;
  }

  abort(): void {
    Atomics.store(this.#integers, SLOT.isAborted, 1);
  }

  outcomeOf(list: CallList): Outcome {
    const count = this.#integers[SLOT.statsCount] as number;
    const first = count > 0 ? this.#statsAt(0) : undefined;
    return {
      done: this.#integers[SLOT.done] as number,
      first,
      latest: count > 1 ? this.#statsAt(STAT_FIELDS.length) : first,
      bytes: list.bytes ? undefined : this.#copyOfBytes(),
    };
  }

  #statsAt(start: number): FileStats {
    const at = (index: number): number => this.#numbers[start + index] as number;
    return {
      mode: at(0),
      ino: at(1),
      size: at(2),
      uid: at(3),
      gid: at(4),
      mtimeMs: at(5),
      ctimeMs: at(6),
      birthtimeMs: at(7),
    };
  }

  #copyOfBytes(): Uint8Array | undefined {
    const start = this.#integers[SLOT.textLength] as number;
    const length = this.#integers[SLOT.byteLength] as number;
    if (length === NO_BYTES) return undefined;
    const copy = Buffer.allocUnsafeSlow(length);
    this.#bytes.copy(copy, 0, start, start + length);
    return copy;
  }
}
