import { Readable } from 'node:stream';
import { UnableToReadFile } from '../../basics/errors/operation-errors.ts';
import type { StorageError } from '../../basics/errors/storage-error.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import { failureOf, type Operation, startCall } from '../../runtime/calls/operation.ts';
import type { Scope } from '../../runtime/scope.ts';
import { OpenFile } from './open-file.ts';
import type { ReadOptions } from './read-options.ts';
import { READ_RULES, toReadRequest } from './read-request.ts';

const READ: Operation = { verb: 'read', error: UnableToReadFile, rules: READ_RULES };

/** What a stream holds open. It has no strong path to the stream, or a dropped one could never be collected. */
interface Holdings {
  readonly open: OpenFile;
  readonly call: ActiveCall;
  readonly path: unknown;
}

const dropped = new FinalizationRegistry<Holdings>(release);

export async function readStream(scope: Scope, path: unknown, options: ReadOptions): Promise<Readable> {
  let call: ActiveCall | undefined;
  try {
    call = startCall(scope, READ, options);
    call.throwIfAborted();
    const open = await OpenFile.open(
      { scope, key: scope.fileKey(path) },
      toReadRequest(scope, options),
      call,
    );
    const holdings = { open, call, path };
    const stream = new FileStream(holdings);
    dropped.register(stream, holdings, holdings);
    destroyOnCancel(new WeakRef(stream), holdings);
    return stream;
  } catch (error) {
    call?.end();
    throw failureOf(READ, path, call ? call.explain(error) : error);
  }
}

/** The stall clock runs only while the stream waits for the store, never while it waits for its reader. */
class FileStream extends Readable {
  readonly #holdings: Holdings;

  constructor(holdings: Holdings) {
    super();
    this.#holdings = holdings;
    holdings.call.pause();
    // A timeout may fire before anyone listens. Iterating and `pipeline` still get the error.
    this.on('error', () => {});
  }

  override _read(): void {
    const { open, call, path } = this.#holdings;
    call.resume();
    open.next().then(
      (chunk) => {
        call.pause();
        if (!chunk) release(this.#holdings);
        this.push(chunk ?? null);
      },
      (error: unknown) => this.destroy(failureOf(READ, path, call.explain(error))),
    );
  }

  override _destroy(error: Error | null, callback: (error: Error | null) => void): void {
    release(this.#holdings);
    callback(error);
  }
}

function destroyOnCancel(stream: WeakRef<Readable>, holdings: Holdings): void {
  holdings.call.onCancel((reason: StorageError) => {
    release(holdings);
    stream.deref()?.destroy(failureOf(READ, holdings.path, reason));
  });
}

function release(holdings: Holdings): void {
  dropped.unregister(holdings);
  holdings.open.close();
  holdings.call.end();
}
