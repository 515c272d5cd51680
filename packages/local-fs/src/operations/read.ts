import { StorageError } from '@larder/file-storage';
import {
  type ByteSpan,
  type Call,
  checkReadConditions,
  type ReadRequest,
  type ReadResult,
  resolveRange,
} from '@larder/file-storage/adapter';
import type { FilePath } from '../paths/file-path.ts';
import type { Root } from '../paths/root.ts';
import { SMALL_FILE } from '../system/call-list.ts';
import { close } from '../system/calls.ts';
import { openFiles } from '../system/descriptor-queue.ts';
import { BLOCK_SIZE, readFully } from '../system/descriptors.ts';
import { classify, ignore } from '../system/failures.ts';
import { ChangeDetector } from './change-detector.ts';
import { describeVersion, type OpenVersion, openVersion } from './open-version.ts';
import { readPlainFile } from './plain-file.ts';
import { readSmallFile } from './read-small.ts';

const WHOLE_READ_STEP = 16 * BLOCK_SIZE;

/** How often a small read starts again because another program is writing to the file. */
const MOST_ATTEMPTS = 3;

export async function readFile(
  root: Root,
  path: string,
  request: ReadRequest,
  call: Call,
): Promise<ReadResult> {
  if (request.range) return readCallByCall(root, path, await root.resolveFile(path), request, call);
  const { file, record, bytes } = await readPlainFile(root, path, call);
  if (!record || !bytes) return readCallByCall(root, path, file, request, call);
  checkReadConditions(request, record.etag);
  return { file: record, body: bytes };
}

/** Even a stream of a small file is read at once, so that it holds no descriptor. */
function readCallByCall(
  root: Root,
  path: string,
  filePath: FilePath,
  request: ReadRequest,
  call: Call,
): Promise<ReadResult> {
  return openFiles.run(call, async () => {
    for (let attempt = 1; ; attempt += 1) {
      const version = await openVersion(root, filePath, call);
      let result: ReadResult | undefined;
      try {
        const file = describeVersion(root, path, version);
        checkReadConditions(request, file.etag);
        // The last attempt settles for a prefix, as a busy log may never hold still.
        if (request.range || file.size > SMALL_FILE || attempt === MOST_ATTEMPTS) {
          result = { file, ...(await readSpan(version, request, call)) };
        } else {
          const body = await readSmallFile(version);
          result = body && { file: body.length === file.size ? file : { ...file, size: body.length }, body };
        }
      } finally {
        if (!result?.close) await close(version.fd).catch(ignore);
      }
      if (result) return result;
    }
  });
}

async function readSpan(
  version: OpenVersion,
  request: ReadRequest,
  call: Call,
): Promise<Omit<ReadResult, 'file'>> {
  const span = resolveRange(request.range, version.stats.size);
  if (span.length <= SMALL_FILE)
    return { body: await readFully(version.fd, Buffer.allocUnsafeSlow(span.length), span.start) };
  const changes = new ChangeDetector(version, span);
  if (span.length <= (request.bufferUpTo ?? 0))
    return { body: await readWhole(version, span, changes, call) };
  await changes.sampleEnd();
  const stream = new BlockStream(version, span, changes);
  return { body: stream, close: stream.close };
}

async function readWhole(
  version: OpenVersion,
  span: ByteSpan,
  changes: ChangeDetector,
  call: Call,
): Promise<Uint8Array> {
  const bytes = Buffer.allocUnsafeSlow(span.length);
  for (let offset = 0; offset < span.length; offset += WHOLE_READ_STEP) {
    call.throwIfAborted();
    await readFully(version.fd, bytes.subarray(offset, offset + WHOLE_READ_STEP), span.start + offset);
    call.keepAlive();
  }
  for (let offset = 0; offset < span.length; offset += BLOCK_SIZE)
    changes.sample(span.start + offset, bytes.subarray(offset));
  await changes.check();
  return bytes;
}

/** A span of an open file, read one block ahead of its consumer. */
class BlockStream implements AsyncIterable<Uint8Array> {
  readonly #version: OpenVersion;
  readonly #changes: ChangeDetector;
  readonly #end: number;
  #position: number;
  #inFlight: Promise<unknown> = Promise.resolve();
  #closing: Promise<void> | undefined;

  constructor(version: OpenVersion, span: ByteSpan, changes: ChangeDetector) {
    this.#version = version;
    this.#changes = changes;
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
    this.#changes.sample(this.#position, block);
    this.#position += block.length;
    if (this.#position === this.#end) await this.#changes.check();
    return block;
  }
}
