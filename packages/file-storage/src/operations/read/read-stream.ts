import { Readable } from 'node:stream';
import { UnableToReadFile } from '../../basics/errors/operation-errors.ts';
import type { StorageError } from '../../basics/errors/storage-error.ts';
import { refuseAmbiguousPath } from '../../runtime/ambiguous-paths.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import { failureOf, type Operation, startCall } from '../../runtime/calls/operation.ts';
import type { Scope } from '../../runtime/scope.ts';
import { OpenFile } from './open-file.ts';
import type { ReadOptions } from './read-options.ts';
import { READ_RULES, toReadRequest } from './read-request.ts';

const READ: Operation = { verb: 'read', error: UnableToReadFile, rules: READ_RULES };

/** What a stream holds open. It must not refer to the stream, or a dropped stream could never be garbage-collected. */
interface ReadState {
  readonly open: OpenFile;
  readonly call: ActiveCall;
  readonly path: unknown;
}

const dropped = new FinalizationRegistry<ReadState>(release);

export async function readStream(scope: Scope, path: unknown, options: ReadOptions): Promise<Readable> {
  let call: ActiveCall | undefined;
  try {
    call = startCall(scope, READ, options);
    call.throwIfAborted();
    const lookup = refuseAmbiguousPath(scope, path, READ, call);
    if (lookup) await call.race(lookup);
    const open = await OpenFile.open(
      { scope, key: scope.fileKey(path) },
      toReadRequest(scope, options),
      call,
    );
    const state = { open, call, path };
    const stream = new FileStream(state);
    dropped.register(stream, state, state);
    destroyOnCancel(new WeakRef(stream), state);
    return stream;
  } catch (error) {
    call?.end();
    throw failureOf(READ, path, call ? call.explain(error) : error);
  }
}

/** The stall clock runs only while the stream waits for the store, never while it waits for its reader. */
class FileStream extends Readable {
  readonly #state: ReadState;

  constructor(state: ReadState) {
    super();
    this.#state = state;
    state.call.pause();
    // A timeout may fire before anyone listens. Iterating and `pipeline` still get the error.
    this.on('error', () => {});
  }

  override _read(): void {
    const { open, call, path } = this.#state;
    call.resume();
    open.next().then(
      (chunk) => {
        call.pause();
        if (!chunk) release(this.#state);
        this.push(chunk ?? null);
      },
      (error: unknown) => this.destroy(failureOf(READ, path, call.explain(error))),
    );
  }

  override _destroy(error: Error | null, callback: (error: Error | null) => void): void {
    release(this.#state);
    callback(error);
  }
}

function destroyOnCancel(stream: WeakRef<Readable>, state: ReadState): void {
  state.call.onCancel((reason: StorageError) => {
    release(state);
    stream.deref()?.destroy(failureOf(READ, state.path, reason));
  });
}

function release(state: ReadState): void {
  dropped.unregister(state);
  state.open.close();
  state.call.end();
}
