import { StorageError } from '@larder/file-storage';
import {
  type ByteSpan,
  type Call,
  checkReadConditions,
  type ReadRequest,
  type ReadResult,
  resolveRange,
} from '@larder/file-storage/adapter';
import type { Root } from '../paths/root.ts';
import { toFileRecord } from '../sidecars/entries.ts';
import { close, fstat } from '../system/calls.ts';
import { BLOCK_SIZE, changedInPlace, readFully } from '../system/descriptors.ts';
import { classify, ignore } from '../system/failures.ts';
import { type OpenVersion, openVersion } from './open-version.ts';

/** Up to this size even a stream is read at once, and holds no descriptor. */
const SMALL_FILE = 64 * 1024;
const WHOLE_READ_STEP = 16 * BLOCK_SIZE;

export async function readFile(
  root: Root,
  path: string,
  request: ReadRequest,
  call: Call,
): Promise<ReadResult> {
  const version = await openVersion(root, await root.resolveFile(path), call);
  let stream: BlockStream | undefined;
  try {
    const file = toFileRecord(root, path, version.stats, version.entry);
    checkReadConditions(request, file.etag);
    const span = resolveRange(request.range, file.size);
    if (span.length <= SMALL_FILE) {
      return { file, body: await readFully(version.fd, Buffer.allocUnsafeSlow(span.length), span.start) };
    }
    if (span.length <= (request.bufferUpTo ?? 0)) return { file, body: await readWhole(version, span, call) };
    stream = new BlockStream(version, span);
    return { file, body: stream, close: stream.close };
  } finally {
    if (!stream) await close(version.fd).catch(ignore);
  }
}

async function readWhole(version: OpenVersion, span: ByteSpan, call: Call): Promise<Uint8Array> {
  const bytes = Buffer.allocUnsafeSlow(span.length);
  for (let offset = 0; offset < span.length; offset += WHOLE_READ_STEP) {
    call.throwIfAborted();
    await readFully(version.fd, bytes.subarray(offset, offset + WHOLE_READ_STEP), span.start + offset);
    call.keepAlive();
  }
  await checkUnchanged(version);
  return bytes;
}

/** Larder never changes a file in place, but other programs do. One that only grew, as a log does, is still good. */
async function checkUnchanged({ fd, stats }: OpenVersion): Promise<void> {
  const now = await fstat(fd);
  if (now.mtimeMs === stats.mtimeMs || now.size > stats.size) return;
  // A write leaves the two times equal. A move sets the one time on purpose, and leaves the bytes alone.
  if (now.mtimeMs === now.ctimeMs) throw changedInPlace();
}

/** A span of an open file, read one block ahead of its consumer. */
class BlockStream implements AsyncIterable<Uint8Array> {
  readonly #version: OpenVersion;
  readonly #end: number;
  #position: number;
  #inFlight: Promise<unknown> = Promise.resolve();
  #closing: Promise<void> | undefined;

  constructor(version: OpenVersion, span: ByteSpan) {
    this.#version = version;
    this.#position = span.start;
    this.#end = span.start + span.length;
  }

  /** Waits for the read in flight, or the descriptor's number could be another file's by the time it runs. */
  readonly close = (): void => {
    this.#closing ??= this.#inFlight.then(() => close(this.#version.fd)).catch(ignore);
  };

  async *[Symbol.asyncIterator](): AsyncIterator<Uint8Array> {
    try {
      for (let next: Promise<Uint8Array> | undefined = this.#start(); next; ) {
        const block: Uint8Array = await next;
        next = this.#position < this.#end ? this.#start() : undefined;
        yield block;
      }
    } finally {
      this.close();
      await this.#closing;
    }
  }

  #start(): Promise<Uint8Array> {
    if (this.#closing) throw new StorageError('aborted', 'The read was closed before its end.');
    const block = this.#readBlock().catch(classify);
    this.#inFlight = block.catch(ignore);
    return block;
  }

  async #readBlock(): Promise<Uint8Array> {
    const block = Buffer.allocUnsafeSlow(Math.min(BLOCK_SIZE, this.#end - this.#position));
    await readFully(this.#version.fd, block, this.#position);
    this.#position += block.length;
    if (this.#position === this.#end) await checkUnchanged(this.#version);
    return block;
  }
}
