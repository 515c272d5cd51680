import { AssertionError } from 'node:assert';
import { randomUUID } from 'node:crypto';
import { types } from 'node:util';
import { FileStorage, type FileStorageOptions, type ListedFile, StorageError } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { FaultInjector } from '../faults/fault-injector.ts';
import { counted, describeDifference, describeFiles } from './descriptions.ts';

/** The `.test` domain is reserved, so these URLs lead nowhere. */
const BASE_URL = 'https://storage.test/';

/**
 * A `FileStorage` in memory, with assertions that reject with an `AssertionError` of `node:assert`. They see the files
 * through the plugins, and no fault strikes or counts them.
 */
export class FakeStorage extends FileStorage {
  /** Makes this storage's calls fail or lag. */
  readonly faults: FaultInjector;
  readonly #memory: InMemoryStorageAdapter;
  readonly #withoutFaults: FileStorage;

  constructor(options: FileStorageOptions = {}) {
    const memory = new InMemoryStorageAdapter({ baseUrl: BASE_URL, secret: randomUUID() });
    const faults = new FaultInjector();
    const withoutFaults = new FileStorage(memory, options);
    super(memory, { ...options, plugins: [...(options.plugins ?? []), faults.wrap] });
    this.faults = faults;
    this.#memory = memory;
    this.#withoutFaults = withoutFaults;
  }

  /** Forgets every file and every fault. */
  reset(): void {
    this.#memory.clear();
    this.faults.clear();
  }

  async assertExists(path: string): Promise<void> {
    if (await this.#withoutFaults.fileExists(path)) return;
    throw await this.#failure(`Expected a file at ${quote(path)}, but there is none.`, path);
  }

  /** Also fails for a directory that holds files, so that it proves a `deleteDirectory`. */
  async assertMissing(path: string): Promise<void> {
    const isFile = await this.#withoutFaults.fileExists(path);
    if (!isFile && (await this.#files(path)).length === 0) return;
    const found = isFile ? 'a file' : 'a directory with files in it';
    throw await this.#failure(`Expected nothing at ${quote(path)}, but there is ${found}.`, path);
  }

  /** Text is compared as UTF-8, byte for byte. A pattern is matched against the text. */
  async assertContents(path: string, expected: string | Uint8Array | RegExp): Promise<void> {
    if (typeof expected !== 'string' && !ArrayBuffer.isView(expected) && !types.isRegExp(expected)) {
      throw misuse('contents must be a string, a Uint8Array or a RegExp', expected);
    }
    await this.assertExists(path);
    const actual = await this.#withoutFaults.readToBuffer(path);
    if (types.isRegExp(expected)) {
      if (actual.toString().search(expected) !== -1) return;
      const message = `Expected ${quote(path)} to match ${expected}, but it holds ${quote(actual.toString())}.`;
      throw new AssertionError({ message });
    }
    const wanted = Buffer.from(expected);
    if (actual.equals(wanted)) return;
    const message = `Expected other contents in ${quote(path)}. ${describeDifference(actual, wanted)}`;
    throw new AssertionError({ message });
  }

  /** Counts the files in a directory and beneath it. The default is the whole storage. */
  async assertCount(expected: number, directory = ''): Promise<void> {
    if (!Number.isInteger(expected) || expected < 0) throw misuse('count must be a whole number', expected);
    const { length } = await this.#files(directory);
    if (length === expected) return;
    const place = directory === '' ? '' : ` in ${quote(directory)}`;
    throw await this.#failure(
      `Expected ${counted(expected, 'file')}${place}, but found ${length}.`,
      directory,
    );
  }

  #files(directory: string): Promise<ListedFile[]> {
    return this.#withoutFaults.list(directory).recursive().toArray();
  }

  async #failure(problem: string, near: string): Promise<AssertionError> {
    return new AssertionError({ message: `${problem}\n${describeFiles(await this.#files(''), near)}` });
  }
}

function misuse(rule: string, value: unknown): StorageError {
  return new StorageError('invalid-argument', `The expected ${rule}, not ${quote(value)}.`);
}
