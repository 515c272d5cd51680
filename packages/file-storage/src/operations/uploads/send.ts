import { forEachConcurrently } from '../../adapter-kit/concurrently.ts';
import { hasCode } from '../../basics/errors/classify.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import type { FileRecord } from '../../basics/file-record.ts';
import type { UploadPart } from '../../contract/native-uploads.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import { reportBytes, reportDone } from '../write/upload.ts';
import { checkTotalSize, totalSizeOf } from './part-rules.ts';
import { openSendSource, type SendSource, sourceChanged } from './send-source.ts';
import { SOURCE, type StoredUpload } from './stored-upload.ts';
import type { SendOptions } from './upload-options.ts';

const PARTS_AT_ONCE = 6;

export function send(
  upload: StoredUpload,
  from: unknown,
  options: SendOptions,
  call: ActiveCall,
): Promise<FileRecord> {
  return upload.undoingIfAborted(() => sendAndComplete(upload, from, options, call), call);
}

async function sendAndComplete(
  upload: StoredUpload,
  from: unknown,
  options: SendOptions,
  call: ActiveCall,
): Promise<FileRecord> {
  const source = await openSendSource(from).catch(async (error: unknown) => {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    // A source may be deleted once its upload is complete.
    await upload.recover(error, call);
  });
  let parts: UploadPart[] | undefined;
  if (source) {
    try {
      parts = await sendFrom(upload, source, options, call);
    } finally {
      await source.close();
    }
  }
  const file = await (parts ? upload.completeWith(parts, call) : upload.complete(undefined, call));
  if (options.onProgress) reportDone(options.onProgress, file.size);
  return file;
}

/** Gives all the parts of the source, or nothing if the upload turns out to be complete. */
async function sendFrom(
  upload: StoredUpload,
  source: SendSource,
  options: SendOptions,
  call: ActiveCall,
): Promise<UploadPart[] | undefined> {
  const progress = await progressOf(upload, source, call);
  if (!Array.isArray(progress)) {
    if (progress.size !== source.size) throw sourceChanged();
    return undefined;
  }
  try {
    return await sendMissing(upload, source, progress, options, call);
  } catch (error) {
    await upload.recover(error, call);
    return undefined;
  }
}

/**
 * Holds the upload to the first source that it was sent from, so that the file is never a mix of two, and a complete
 * upload never passes for that of another source.
 */
async function progressOf(
  upload: StoredUpload,
  source: SendSource,
  call: ActiveCall,
): Promise<UploadPart[] | FileRecord> {
  const { folder, record } = upload;
  const { writeIfNotExists } = folder.scope.capabilities;
  if (upload.isNew && writeIfNotExists && !record.file) {
    // The condition finds a source that another process has recorded, so there is no need to wait for a read.
    upload.isNew = false;
    const [progress, recording] = [upload.progress(call), recordSource(upload, source, true, call)];
    await Promise.allSettled([progress, recording]);
    return (await Promise.all([progress, recording]))[0];
  }
  const [progress, known] = await Promise.all([upload.progress(call), folder.read(SOURCE, call)]);
  if (known?.length) {
    if (known.toString() !== (await source.fingerprint(call))) throw sourceChanged();
  } else if (Array.isArray(progress)) {
    await recordSource(upload, source, !known && writeIfNotExists, call);
  }
  return progress;
}

async function recordSource(
  upload: StoredUpload,
  source: SendSource,
  ifNotExists: boolean,
  call: ActiveCall,
): Promise<void> {
  const { folder, record } = upload;
  if (source.size !== (record.size ?? source.size))
    throw new StorageError(
      'invalid-argument',
      `The upload is of ${record.size} bytes, but the source has ${source.size}.`,
    );
  checkTotalSize(folder.scope, record, source.size);
  if (source.size > 0) upload.rules.checkNumber(Math.ceil(source.size / record.partSize));
  const fingerprint = await source.fingerprint(call);
  const body = Buffer.from(fingerprint);
  try {
    await folder.write(SOURCE, record, { body, ifNotExists: ifNotExists || undefined }, call);
  } catch (error) {
    if (!hasCode(error, 'already-exists', 'precondition-failed')) throw error;
    if ((await folder.read(SOURCE, call))?.toString() !== fingerprint) throw sourceChanged();
  }
}

/** Gives all the parts of the source. When it settles, none is in flight. */
async function sendMissing(
  upload: StoredUpload,
  source: SendSource,
  stored: readonly UploadPart[],
  { concurrency = upload.folder.scope.defaults.concurrency ?? PARTS_AT_ONCE, onProgress }: SendOptions,
  call: ActiveCall,
): Promise<UploadPart[]> {
  const { partSize } = upload.record;
  const sizeOf = (number: number): number => Math.min(partSize, source.size - (number - 1) * partSize);
  const parts = stored.filter(({ number, size }) => size > 0 && size === sizeOf(number));
  const present = new Set(parts.map(({ number }) => number));
  const numbers = Array.from({ length: Math.ceil(source.size / partSize) }, (_, index) => index + 1);
  const missing = numbers.filter((number) => !present.has(number));
  const spareBuffers: Uint8Array[] = [];
  let sent = totalSizeOf(parts);
  const report = (): void => {
    if (onProgress && sent > 0 && sent < source.size) reportBytes(onProgress, sent, source.size, call);
  };

  const sendPart = async (number: number, step: ActiveCall): Promise<void> => {
    const buffer = spareBuffers.pop() ?? Buffer.allocUnsafe(Math.min(partSize, source.size));
    const bytes = buffer.subarray(0, sizeOf(number));
    await source.readInto(bytes, (number - 1) * partSize);
    step.throwIfAborted();
    parts.push(await upload.parts.write(number, bytes, bytes.length, step));
    spareBuffers.push(buffer);
    sent += bytes.length;
    report();
  };
  report();
  await forEachConcurrently(missing, concurrency, (number) => call.step((step) => sendPart(number, step)));
  return parts;
}
