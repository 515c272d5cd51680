import { randomInt } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { type FileStorage, StorageError } from '@larder/file-storage';
import { check, KiB, largeFile, MiB } from '../contents.ts';

const FILES = 4;
const CALL = { stallTimeout: 3000 };

/** A file's contents are known from these two numbers. `undefined` stands for no file. */
type Version = { readonly seed: number; readonly size: number } | undefined;

export interface Tally {
  calls: number;
  failures: number;
  checkedBytes: number;
}

function bytesOf({ size, seed }: NonNullable<Version>): Buffer {
  return Buffer.concat([...largeFile(size, seed)]);
}

function newVersion(): NonNullable<Version> {
  const size = randomInt(30) === 0 ? randomInt(9 * MiB, 12 * MiB) : randomInt(1, 200 * KiB);
  return { seed: randomInt(1e6), size };
}

/** Random calls on a few files of its own, one at a time. It knows which versions each file may hold. */
export class Exercise {
  readonly #storage: FileStorage;
  readonly #tally: Tally;
  readonly #possible: Version[][] = Array.from({ length: FILES }, () => [undefined]);
  readonly #settle: () => Promise<void>;

  /** `settle` resolves when the store has done with every request so far. */
  constructor(storage: FileStorage, tally: Tally, settle: () => Promise<void>) {
    this.#settle = settle;
    this.#storage = storage;
    this.#tally = tally;
  }

  /** A call may fail, with a `StorageError`. It may not give a wrong answer. */
  async step(): Promise<void> {
    const steps = [
      ...[
        this.#write,
        this.#write,
        this.#writeFromFailingSource,
        this.#writeAndAbort,
        this.#copy,
        this.#delete,
      ],
      ...[this.#readWhole, this.#readWhole, this.#readStream, this.#readAndAbandon, this.#list],
    ];
    this.#tally.calls += 1;
    try {
      await steps[randomInt(steps.length)]?.call(this, randomInt(FILES));
    } catch (error) {
      if (!(error instanceof StorageError)) throw error;
      check(error.code !== 'integrity', error.message);
      if (error.code !== 'not-found') this.#tally.failures += 1;
    }
  }

  #versionsOf(file: number): Version[] {
    return this.#possible[file] ?? [];
  }

  /**
   * A change that fails may have landed all the same, or be about to: no client can call back a request that it has sent.
   * So the next call waits for the server, and after a change that succeeds nothing older is accepted.
   */
  async #change(file: number, versions: Version[], change: () => Promise<unknown>): Promise<void> {
    this.#possible[file] = [...new Set([...this.#versionsOf(file), ...versions])];
    await change().catch(async (error) => {
      await this.#settle();
      throw error;
    });
    this.#possible[file] = versions;
  }

  #write(file: number, signal?: AbortSignal): Promise<void> {
    const version = newVersion();
    const contents = randomInt(2) ? bytesOf(version) : largeFile(version.size, version.seed);
    const metadata = randomInt(3) ? undefined : { seed: String(version.seed) };
    return this.#change(file, [version], () =>
      this.#storage.write(`${file}.bin`, contents, { ...CALL, metadata, signal }),
    );
  }

  #writeAndAbort(file: number): Promise<void> {
    return this.#write(file, AbortSignal.timeout(randomInt(10)));
  }

  async #writeFromFailingSource(file: number): Promise<void> {
    function* failing(): Generator<Buffer> {
      yield* largeFile(newVersion().size);
      throw new Error('The source failed on purpose.');
    }
    await this.#storage.write(`${file}.bin`, failing(), CALL);
    check(false, 'a write outlived its source');
  }

  #copy(file: number): Promise<void> {
    const from = (file + 1) % FILES;
    const versions = this.#versionsOf(from).filter(Boolean);
    return this.#change(file, versions, () => this.#storage.copyFile(`${from}.bin`, `${file}.bin`, CALL));
  }

  #delete(file: number): Promise<void> {
    return this.#change(file, [undefined], () => this.#storage.deleteFile(`${file}.bin`, CALL));
  }

  #readWhole(file: number): Promise<void> {
    return this.#checkRead(file, this.#storage.readToBuffer(`${file}.bin`, CALL));
  }

  #readStream(file: number): Promise<void> {
    return this.#checkRead(file, this.#storage.read(`${file}.bin`, CALL).then(buffer));
  }

  async #readAndAbandon(file: number): Promise<void> {
    for await (const _ of await this.#storage.read(`${file}.bin`, CALL)) break;
  }

  async #checkRead(file: number, reading: Promise<Buffer>): Promise<void> {
    const bytes = await reading.catch((error) => {
      if (error.code !== 'not-found') throw error;
    });
    const isRead = (version: Version): boolean =>
      version && bytes ? version.size === bytes.length && bytesOf(version).equals(bytes) : !version && !bytes;
    check(
      this.#versionsOf(file).some(isRead),
      `${this.#storage.href(`${file}.bin`)} has ${bytes?.length ?? 'no'} bytes that match none of ${JSON.stringify(this.#versionsOf(file))}`,
    );
    this.#tally.checkedBytes += bytes?.length ?? 0;
  }

  async #list(file: number): Promise<void> {
    const entries = await this.#storage.list('', CALL).toArray();
    const entry = entries.find(({ path }) => path === `${file}.bin`);
    const size = entry?.isFile ? entry.size : undefined;
    check(
      this.#versionsOf(file).some((version) => version?.size === size),
      `a listing of ${this.#storage.href()}`,
    );
  }
}
