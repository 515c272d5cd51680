import { setMaxListeners } from 'node:events';
import { toStorageError } from '../basics/errors/classify.ts';
import { describeCause } from '../basics/errors/quote.ts';
import { StorageError } from '../basics/errors/storage-error.ts';
import type { FileRecord } from '../basics/file-record.ts';
import type { Call } from '../contract/call.ts';
import type { PartLimits } from '../contract/native-uploads.ts';
import type { WriteRequest } from '../contract/requests.ts';
import { type Part, PartReader } from './part-reader.ts';
import { choosePartSize } from './part-size.ts';

/** The requests by which a store takes a file. Each throws a classified error. */
export interface PartUploader {
  readonly limits: PartLimits;
  /** The parts in flight where the user names no number. */
  readonly defaultConcurrency: number;
  /** The store takes parts one at a time, and the last one commits: it goes to `commit`, not to `putPart`. */
  readonly sequential?: boolean;
  /** Stores a body that fits one part. */
  putWhole(bytes: Uint8Array): Promise<FileRecord>;
  begin(): Promise<PartSession>;
}

export interface PartSession {
  /** The signal also fires when another part fails. The bytes are lent until the promise settles. */
  putPart(part: Part, signal: AbortSignal): Promise<void>;
  commit(last: Part): Promise<FileRecord>;
  /** Removes what was uploaded. It runs after any failure, when no part is in flight any more. */
  abort(call: Call): Promise<void>;
}

/** Does `write` for a store that takes parts: sizes, parallel requests, progress and clean-up, in bounded memory. */
export async function uploadInParts(
  uploader: PartUploader,
  request: WriteRequest,
  call: Call,
): Promise<FileRecord> {
  const partSize = choosePartSize(uploader.limits, request.chunkSize, request.size);
  const reader = new PartReader(request.body, request.size, partSize);
  let session: PartSession | undefined;
  try {
    const first = await reader.next();
    if (first.last) {
      await readyToCommit(request, first.bytes.length, call);
      return await uploader.putWhole(first.bytes);
    }
    call.throwIfAborted();
    call.keepAlive(0);
    session = await uploader.begin();
    const last = await sendParts({ uploader, session, reader, request, call }, first);
    await readyToCommit(request, last.bytes.length, call);
    return await session.commit(last);
  } catch (error) {
    reader.close();
    throw session ? await abandonUpload(session, error, call) : error;
  }
}

interface Sending {
  readonly uploader: PartUploader;
  readonly session: PartSession;
  readonly reader: PartReader;
  readonly request: WriteRequest;
  readonly call: Call;
}

/** Returns the last part. When it settles, no part is in flight. */
async function sendParts({ uploader, session, reader, request, call }: Sending, first: Part): Promise<Part> {
  const concurrency = uploader.sequential ? 1 : (request.concurrency ?? uploader.defaultConcurrency);
  const inFlight = new Set<Promise<void>>();
  const failure = new AbortController();
  const { signal } = failure;
  const fail = (error: unknown): void => failure.abort(error);
  const onCancel = (): void => fail(call.signal.reason);
  let acknowledged = 0;
  let pendingBytes = 0;

  const send = async (part: Part): Promise<void> => {
    pendingBytes += part.bytes.length;
    call.keepAlive(pendingBytes);
    await session.putPart(part, signal);
    pendingBytes -= part.bytes.length;
    acknowledged += part.bytes.length;
    call.keepAlive(pendingBytes);
    reader.recycle(part);
    request.onProgress?.(acknowledged);
  };

  setMaxListeners(1_000_000, signal);
  call.throwIfAborted();
  call.signal.addEventListener('abort', onCancel);
  let part = first;
  try {
    for (; ; part = await raceWithSignal(reader.next(), signal)) {
      if (!part.last && part.number >= uploader.limits.maxParts) throw tooManyParts(part);
      while (inFlight.size >= concurrency) await Promise.race(inFlight);
      signal.throwIfAborted();
      if (part.last && uploader.sequential) break;
      const sending: Promise<void> = send(part)
        .catch(fail)
        .finally(() => inFlight.delete(sending));
      inFlight.add(sending);
      if (part.last) break;
    }
  } catch (error) {
    fail(error);
  }
  await Promise.all(inFlight);
  call.signal.removeEventListener('abort', onCancel);
  signal.throwIfAborted();
  return part;
}

async function readyToCommit(request: WriteRequest, pendingBytes: number, call: Call): Promise<void> {
  await request.beforeCommit?.();
  call.throwIfAborted();
  call.keepAlive(pendingBytes);
}

/** Rejects as soon as the signal fires, so that a part's failure is reported without waiting for a slow source. */
function raceWithSignal<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(signal.reason);
    if (signal.aborted) onAbort();
    signal.addEventListener('abort', onAbort);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', onAbort));
  });
}

/** Aborts a failed upload, and gives the error to report: the original one, which also says so if parts remain. */
export async function abandonUpload(
  session: Pick<PartSession, 'abort'>,
  error: unknown,
  call: Call,
): Promise<unknown> {
  const reason = toStorageError(call.signal.aborted ? call.signal.reason : error);
  try {
    await session.abort(call.forCleanUp());
    return error;
  } catch (cleanUpError) {
    const left = `Its parts could not be removed, and may remain in the store (${describeCause(cleanUpError)}).`;
    return new StorageError(reason.code, `${reason.message} ${left}`, reason);
  }
}

function tooManyParts({ number, bytes }: Part): StorageError {
  const message = `It needs more than ${number} parts of ${bytes.length} bytes. Give its size, or a larger chunkSize.`;
  return new StorageError('too-large', message);
}
