import assert from 'node:assert/strict';
import { type FileStorage, StorageError, type StorageErrorCode } from '@larder/file-storage';
import { compareKeys, describeCause, quote } from '@larder/file-storage/adapter';

interface Named {
  readonly path: string;
  readonly isDirectory: boolean;
}

type ErrorClass = abstract new (...parameters: never[]) => StorageError;

/** The call must reject with an error of that class and one of those codes. */
export async function fails(
  call: Promise<unknown>,
  type: ErrorClass,
  ...codes: StorageErrorCode[]
): Promise<StorageError> {
  const wanted = `${type.name} with the code ${codes.join(' or ') || 'of its cause'}`;
  const error = await call.then(
    () => assert.fail(`Expected ${wanted}, but the call succeeded.`),
    (reason: unknown) => reason,
  );
  if (error instanceof type && (codes.length === 0 || codes.includes(error.code))) return error;
  const got = error instanceof StorageError ? `${error.name} with ${error.code}` : 'another kind of error';
  throw Object.assign(
    new assert.AssertionError({ message: `Expected ${wanted}, got ${got}: ${describeCause(error)}` }),
    {
      cause: error,
    },
  );
}

/** Says where bytes differ. A diff of megabytes would take minutes. */
export function sameBytes(actual: Uint8Array, expected: Uint8Array | string, what = 'The contents'): void {
  const wanted = typeof expected === 'string' ? Buffer.from(expected) : expected;
  if (Buffer.compare(actual, wanted) === 0) return;
  const differing = actual.findIndex((byte, index) => byte !== wanted[index]);
  const offset = differing === -1 ? actual.length : differing;
  assert.fail(`${what} differ from byte ${offset}: got ${actual.length} bytes, expected ${wanted.length}.`);
}

export async function holds(
  storage: FileStorage,
  path: string,
  expected: Uint8Array | string,
): Promise<void> {
  sameBytes(await storage.readToBuffer(path), expected, `The contents of ${quote(path)}`);
}

export async function lacks(storage: FileStorage, path: string): Promise<void> {
  assert.equal(await storage.fileExists(path), false, `${quote(path)} should not exist.`);
}

/** An entry's path, with a final slash for a directory. */
export function keyOf(entry: Named): string {
  return entry.isDirectory ? `${entry.path}/` : entry.path;
}

/** The listing must give just these keys, in this order. */
export async function lists(
  listing: AsyncIterable<Named> | Iterable<Named>,
  expected: readonly string[],
): Promise<void> {
  const keys: string[] = [];
  for await (const entry of listing) {
    keys.push(keyOf(entry));
    if (keys.length > expected.length + 20) break;
  }
  assert.deepEqual(keys, expected);
}

/** The storage must hold just these files, whatever its directories. */
export function hasFiles(storage: FileStorage, expected: readonly string[]): Promise<void> {
  return lists(storage.list('').recursive(), expected.toSorted(compareKeys));
}

/** Each expected field must be equal in `actual`, which may have more. */
export function hasFields(actual: object | null, expected: object): void {
  assert.ok(actual, 'Expected a file, got null.');
  const plain = (value: unknown): unknown => (typeof value === 'object' && value ? { ...value } : value);
  const names = Object.keys(expected);
  const pick = (from: object): object =>
    Object.fromEntries(names.map((name) => [name, plain(Reflect.get(from, name))]));
  assert.deepEqual(pick(actual), pick(expected));
}

/** As `Promise.all`, but it waits for every call even after a failure, so that none outlives the clean-up. */
export async function together<T>(calls: readonly Promise<T>[]): Promise<T[]> {
  await Promise.allSettled(calls);
  return Promise.all(calls);
}
