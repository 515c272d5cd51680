import { toStorageError } from '../../basics/errors/classify.ts';
import type { FileRecord } from '../../basics/file-record.ts';
import type { TargetRequest, WriteRequest } from '../../contract/requests.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import { notify } from '../../runtime/calls/operation.ts';
import type { ScopedKey } from '../../runtime/scope.ts';
import { CheckedBody, type ChunkSource } from './checked-body.ts';
import { checkSize, explainCondition } from './target.ts';
import type { WriteProgress } from './write-options.ts';

export interface Upload {
  readonly source: Uint8Array | ChunkSource;
  readonly size: number | undefined;
  readonly target: TargetRequest;
  readonly namedBy?: File;
  readonly checkOtherPath?: (path: string) => string;
  readonly onProgress?: (progress: WriteProgress) => void;
  readonly beforeCommit?: () => Promise<void>;
}

/** Hands bytes to the adapter, for a write or for a copy that must be streamed. */
export async function upload({ scope, key }: ScopedKey, job: Upload, call: ActiveCall): Promise<FileRecord> {
  const { source, size, target, onProgress, namedBy, checkOtherPath, beforeCommit } = job;
  const checkLimit = (length: number): void => checkSize(scope.capabilities, target, length);
  checkLimit(size ?? 0);
  const body = ArrayBuffer.isView(source) ? source : new CheckedBody(source, size, checkLimit, call);
  let reported = 0;

  const onAcknowledged = (acknowledged: number): void => {
    call.keepAlive();
    // A plugin may store more bytes than it was given. The whole is reported only once the file is in place.
    const bytesWritten = Math.min(acknowledged, body instanceof CheckedBody ? body.consumed : body.length);
    if (!onProgress || bytesWritten <= reported || bytesWritten === size) return;
    reported = bytesWritten;
    reportBytes(onProgress, bytesWritten, size, call);
  };
  // The spread comes last, because V8 is many times slower at adding properties after a spread.
  const request: WriteRequest = {
    body,
    size,
    onProgress: onAcknowledged,
    namedBy,
    checkOtherPath,
    beforeCommit,
    ...target,
  };

  if (ArrayBuffer.isView(body)) call.keepAlive(body.length);
  try {
    const record = await scope.adapter.write(key, request, call);
    if (onProgress) reportDone(onProgress, body instanceof CheckedBody ? body.consumed : body.length);
    return record;
  } catch (error) {
    throw explainCondition(target, error);
  }
}

/** An error from the callback cancels the call. */
export function reportBytes(
  onProgress: (progress: WriteProgress) => void,
  bytesWritten: number,
  size: number | undefined,
  call: ActiveCall,
): void {
  try {
    notify(
      onProgress,
      size ? { bytesWritten, totalBytes: size, fraction: bytesWritten / size } : { bytesWritten },
    );
  } catch (error) {
    call.cancel(toStorageError(error));
  }
}

/** The file is in place, so an error from the callback must not make the call look failed. */
export function reportDone(onProgress: (progress: WriteProgress) => void, size: number): void {
  try {
    onProgress({ bytesWritten: size, totalBytes: size, fraction: 1 });
  } catch {}
}
