import type { StorageAdapter, StorageError } from '@larder/file-storage';
import {
  type Body,
  type Call,
  chunksOf,
  type DeleteFailure,
  type DeleteTarget,
  wrapAdapter,
} from '@larder/file-storage/adapter';
import type { StoreOperation } from './fault-options.ts';

/** How one request is to fail. */
export interface Failure {
  /** Makes the error, and counts a hit. */
  readonly raise: () => StorageError;
  readonly afterBytes: number | undefined;
  readonly afterCommit: boolean;
}

/** Waits out a request's delays, and gives its failure if it has one. */
type Intercept = (
  operation: StoreOperation,
  keys: readonly string[],
  call: Call,
) => Promise<Failure | undefined>;

export function faultyAdapter(inner: StorageAdapter, intercept: Intercept): StorageAdapter {
  /** By final path, the `afterCommit` failures of staged writes, which wait for the request that commits the file. */
  const deferred = new Map<string, Failure>();
  function takeDeferred(path: string): Failure | undefined {
    const failure = deferred.get(path);
    deferred.delete(path);
    return failure;
  }

  /** For a method whose first argument is a key and whose last is the call. */
  function intercepted<Args extends unknown[], Result>(
    operation: StoreOperation,
    method: (...args: Args) => Promise<Result>,
    whenMissing?: () => Result,
  ): (...args: Args) => Promise<Result> {
    return async (...args) => {
      const error = (await intercept(operation, [args[0] as string], args.at(-1) as Call))?.raise();
      if (!error) return method.apply(inner, args);
      if (whenMissing && error.code === 'not-found') return whenMissing();
      throw error;
    };
  }

  return wrapAdapter(inner, {
    // Without these shortcuts a call makes the same requests on every adapter, so one fault fits them all.
    move: undefined,
    deleteDirectory: undefined,
    storedChecksum: undefined,

    stat: intercepted('stat', inner.stat, () => undefined),
    list: intercepted('list', inner.list, () => ({ entries: [] })),
    directoryExists: inner.directoryExists && intercepted('list', inner.directoryExists, () => false),
    createDirectory: inner.createDirectory && intercepted('createDirectory', inner.createDirectory),
    visibility: inner.visibility && intercepted('visibility', inner.visibility),
    changeVisibility: inner.changeVisibility && intercepted('changeVisibility', inner.changeVisibility),
    publicUrl: inner.publicUrl && intercepted('publicUrl', inner.publicUrl),
    temporaryUrl: inner.temporaryUrl && intercepted('temporaryUrl', inner.temporaryUrl),
    prepareUpload: inner.prepareUpload && intercepted('prepareUpload', inner.prepareUpload),

    async write(path, request, call) {
      const { stagedFor } = request;
      const failure = takeDeferred(path) ?? (await intercept('write', [stagedFor ?? path], call));
      if (stagedFor !== undefined && failure?.afterCommit) {
        const staged = await inner.write(path, request, call);
        deferred.set(stagedFor, failure);
        return staged;
      }
      if (failure?.afterBytes === undefined) return attempt(failure, () => inner.write(path, request, call));
      return inner.write(
        path,
        { ...request, body: failAfter(request.body, failure.afterBytes, failure) },
        call,
      );
    },

    async read(path, request, call) {
      const failure = await intercept('read', [path], call);
      if (failure?.afterBytes === undefined) return attempt(failure, () => inner.read(path, request, call));
      const response = await inner.read(path, request, call);
      return { ...response, body: failAfter(response.body, failure.afterBytes, failure) };
    },

    async copy(from, to, request, call) {
      const failure = takeDeferred(to) ?? (await intercept('copy', [from, to], call));
      return attempt(failure, () => inner.copy(from, to, request, call));
    },

    delete: (targets, call) => deleteSome(inner, targets, intercept, call),
  });
}

async function attempt<T>(failure: Failure | undefined, work: () => Promise<T>): Promise<T> {
  if (!failure) return work();
  if (failure.afterCommit) await work();
  throw failure.raise();
}

async function* failAfter(
  body: Body,
  afterBytes: number,
  failure: Failure,
): AsyncGenerator<Uint8Array, void> {
  let room = afterBytes;
  for await (const chunk of chunksOf(body)) {
    if (room > 0) yield chunk.subarray(0, room);
    room -= chunk.length;
    if (room < 0) throw failure.raise();
  }
}

/** Each key of a batch counts as a request, and fails alone. */
async function deleteSome(
  inner: StorageAdapter,
  targets: readonly DeleteTarget[],
  intercept: Intercept,
  call: Call,
): Promise<DeleteFailure[]> {
  const failures = await Promise.all(targets.map(({ key }) => intercept('delete', [key], call)));
  const passing = targets.filter((_, index) => failures[index]?.afterCommit ?? true);
  const left = passing.length > 0 ? await inner.delete(passing, call) : [];
  const injected = targets.flatMap(({ key }, index) => {
    const error = failures[index]?.raise();
    return error && error.code !== 'not-found' ? [{ key, error }] : [];
  });
  return [...left, ...injected];
}
