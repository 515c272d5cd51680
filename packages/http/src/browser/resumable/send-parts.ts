import type { UploadState } from '../../resumable/protocol.ts';
import { type Bookmark, saveBookmark } from './bookmarks.ts';
import type { Endpoint } from './endpoint.ts';
import { checksum, fileChanged, readBytes } from './file-contents.ts';

export interface Job {
  readonly file: Blob;
  /** Of the bookmark. */
  readonly key: string;
  readonly endpoint: Endpoint;
  readonly concurrency: number;
  readonly signal: AbortSignal;
  readonly report: (bytes: number) => void;
}

/**
 * Sends the parts that the upload lacks. Each part that was sent before is first read again and compared with its
 * checksum, so the stored file is never a mix of two versions.
 */
export async function sendParts(job: Job, state: UploadState, bookmark: Bookmark): Promise<void> {
  const { file, signal } = job;
  const { partSize } = state;
  const { checksums } = bookmark;
  const stored = new Set(state.parts);
  const numbers = Array.from({ length: Math.ceil(file.size / partSize) }, (_, index) => index + 1);
  // A stored part with no checksum may hold anything.
  const isDone = (number: number) => stored.has(number) && number in checksums;
  let total = 0;

  async function read(number: number): Promise<ArrayBuffer> {
    const bytes = await readBytes(file, (number - 1) * partSize, partSize);
    signal.throwIfAborted();
    const sum = checksum(bytes);
    checksums[number] ??= sum;
    if (checksums[number] !== sum) throw fileChanged();
    return bytes;
  }

  async function verify(number: number): Promise<void> {
    const { byteLength } = await read(number);
    total += byteLength;
    job.report(total);
  }

  async function send(number: number): Promise<void> {
    const bytes = await read(number);
    // Saved first, since a part may arrive without the page ever hearing of it.
    saveBookmark(job.key, bookmark);
    let counted = 0;
    function onSent(share: number): void {
      const sent = Math.floor(share * bytes.byteLength);
      total += sent - counted;
      counted = sent;
      job.report(total);
    }
    await job.endpoint.sendPart(state, number, bytes, onSent);
    onSent(1);
  }

  const missing = numbers.filter((number) => !isDone(number));
  await inLanes(numbers.filter(isDone), job.concurrency, verify);
  await inLanes(missing, job.concurrency, send);
}

/** Rejects at the first failure, after which no more work starts. */
async function inLanes(
  numbers: number[],
  lanes: number,
  work: (number: number) => Promise<void>,
): Promise<void> {
  async function lane(): Promise<void> {
    try {
      for (let number = numbers.shift(); number; number = numbers.shift()) await work(number);
    } finally {
      numbers.length = 0;
    }
  }
  await Promise.all(Array.from({ length: Math.min(lanes, numbers.length) }, lane));
}
