import type { UploadedFile, UploadState } from '../../resumable/protocol.ts';
import { transfer } from '../transfer.ts';
import { UploadError } from '../upload-error.ts';
import {
  type Bookmark,
  dropBookmark,
  dropExpiredBookmarks,
  loadBookmark,
  saveBookmark,
} from './bookmarks.ts';
import { Endpoint, hasStatus } from './endpoint.ts';
import { fingerprint } from './file-contents.ts';
import { checkArguments, type ResumableOptions } from './options.ts';
import { type Job, sendParts } from './send-parts.ts';

/** Kept so that the upload of a file that can no longer be read can still be cancelled. */
const fingerprints = new WeakMap<Blob, string>();

/**
 * Sends a file in parts to `createUploadHandler`. Called again with the same file and endpoint, after a pause, a failure
 * or a reload, it sends only what is missing. It rejects with an `UploadError`.
 */
export async function uploadResumable(file: Blob, options: ResumableOptions): Promise<UploadedFile> {
  const url = checkArguments(file, options);
  return transfer(file.size, options, async (signal, report) => {
    const key = await keyOf(url, file);
    const endpoint = new Endpoint(url, options, signal);
    const job = { file, key, endpoint, concurrency: options.concurrency ?? 4, signal, report };
    const { state, bookmark } = (await resume(job)) ?? (await begin(job));
    try {
      const uploaded = await finish(job, state, bookmark);
      dropBookmark(key);
      return uploaded;
    } catch (error) {
      const failure = hasStatus(error, 404) ? uploadGone() : error;
      if (failure instanceof UploadError && failure.code === 'precondition-failed') {
        // This upload can never finish. If it cannot be removed now, it expires.
        await new Endpoint(url, { ...options, retries: 0 }, signal).cancel(state.id).catch(() => {});
        dropBookmark(key);
      }
      throw failure;
    }
  });
}

/** Removes an unfinished upload of this file, if there is one. Abort the call that is sending it first. */
export async function cancelResumable(
  file: Blob,
  options: Pick<ResumableOptions, 'endpoint' | 'headers' | 'retries' | 'signal'>,
): Promise<void> {
  const url = checkArguments(file, options);
  await transfer(0, { signal: options.signal }, async (signal) => {
    const key = await keyOf(url, file);
    const bookmark = loadBookmark(key);
    dropBookmark(key);
    if (bookmark) await new Endpoint(url, options, signal).cancel(bookmark.id);
  });
}

interface Opened {
  readonly state: UploadState;
  readonly bookmark: Bookmark;
}

async function keyOf(url: string, file: Blob): Promise<string> {
  if (!fingerprints.has(file)) fingerprints.set(file, await fingerprint(file));
  return `${url} ${fingerprints.get(file)}`;
}

async function resume({ key, endpoint }: Job): Promise<Opened | undefined> {
  const bookmark = loadBookmark(key);
  const state = bookmark && (await endpoint.find(bookmark.id));
  return state && { state, bookmark };
}

async function begin({ file, key, endpoint }: Job): Promise<Opened> {
  dropExpiredBookmarks();
  const state = await endpoint.begin({
    name: (file as Partial<File>).name ?? '',
    size: file.size,
    type: file.type,
  });
  const bookmark = { id: state.id, expiresAt: state.expiresAt, checksums: {} };
  saveBookmark(key, bookmark);
  return { state, bookmark };
}

async function finish(job: Job, state: UploadState, bookmark: Bookmark): Promise<UploadedFile> {
  try {
    await sendParts(job, state, bookmark);
    return await job.endpoint.complete(state.id);
  } catch (error) {
    if (!hasStatus(error, 409)) throw error;
  }
  // The server sees things otherwise: a part is missing after all, or another tab has completed the upload.
  const current = await job.endpoint.find(state.id);
  if (!current) throw uploadGone();
  await sendParts(job, current, bookmark).catch((error: unknown) => {
    if (!hasStatus(error, 409)) throw error;
  });
  return job.endpoint.complete(state.id);
}

function uploadGone(): UploadError {
  const message = 'The upload has expired or was cancelled. Try again to start afresh.';
  return new UploadError('precondition-failed', message, { status: 404 });
}
