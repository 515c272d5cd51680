import { Readable } from 'node:stream';
import { types } from 'node:util';
import { invalidArgument } from '../../basics/errors/refusals.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import { isObject } from '../../basics/option-rules.ts';
import { isBlob } from './contents.ts';

/** One interface for reading every kind of stream and iterable. */
export interface ChunkReader {
  next(): Promise<{ readonly done?: boolean; readonly value?: unknown }>;
  cancel(): unknown;
}

const READ_TO_END = 'The stream has been read to its end already.';
/** A generator that a write has read or closed yields nothing more, and would pass for an empty file. */
const usedGenerators = new WeakSet<object>();

export function isNodeStream(value: unknown): value is Readable {
  return isObject(value) && typeof value.pipe === 'function' && typeof value.on === 'function';
}

export function openChunkReader(contents: unknown): ChunkReader {
  if (isNodeStream(contents)) return readNodeStream(contents);
  if (isBlob(contents)) return readWebStream(contents.stream());
  if (typeof contents === 'object' && contents !== null) {
    if ('getReader' in contents) return readWebStream(contents as ReadableStream);
    if (usedGenerators.has(contents)) throw usedUp('The generator has been given to a write already.');
    if (types.isGeneratorObject(contents)) usedGenerators.add(contents);
    if (Symbol.asyncIterator in contents)
      return readIterator((contents as AsyncIterable<unknown>)[Symbol.asyncIterator]());
    if (Symbol.iterator in contents) return readIterator((contents as Iterable<unknown>)[Symbol.iterator]());
  }
  throw invalidArgument('The contents', 'text, bytes, a Blob, a stream or an iterable', contents);
}

/** A file of a multipart form, as busboy gives it to multer and Fastify. It is cut short at the parser's size limit. */
function isFormPart(stream: Readable): stream is Readable & { readonly truncated: boolean } {
  return 'truncated' in stream && typeof stream.truncated === 'boolean';
}

/** Lets go of a stream that a failed write has no more use for. */
export function releaseNodeStream(stream: Readable): void {
  if (isFormPart(stream)) {
    // The parser reaches the next file, and the end of the request, only once this part has been read to its end.
    const discard = (): void => {
      while (stream.read() !== null);
    };
    stream.on('readable', discard);
    discard();
    return;
  }
  // Destroying a server's request also destroys its socket, and the response that reports the failure could not be sent.
  const request = stream as { httpVersion?: string; method?: string; socket?: unknown };
  if (request.httpVersion?.startsWith('1') && request.method) request.socket = null;
  stream.destroy?.();
}

function readNodeStream(stream: Readable): ChunkReader {
  if (stream.readableEnded) throw usedUp(READ_TO_END);
  if (stream.readableFlowing && stream.readableDidRead)
    throw usedUp('The stream is flowing, and its first bytes have gone to another listener.');
  const modern = Symbol.asyncIterator in stream ? stream : new Readable({ objectMode: true }).wrap(stream);
  // This stops a `data` listener or a pipe from draining the stream while the store gets ready. They still see each chunk.
  modern.on('readable', () => {});
  const iterator = modern[Symbol.asyncIterator]();
  return {
    async next() {
      // The iterator would wait for ever on a stream that was destroyed without a `close` event.
      if (stream.destroyed && !stream.readableEnded)
        throw stream.errored ?? new Error('It was destroyed before its end');
      const step = await iterator.next();
      if (isFormPart(stream) && stream.truncated) {
        throw new StorageError('too-large', 'The form parser cut the upload short at its fileSize limit');
      }
      const encoding = typeof step.value === 'string' && stream.readableEncoding;
      return encoding ? { value: Buffer.from(step.value, encoding) } : step;
    },
    cancel: () => releaseNodeStream(stream),
  };
}

function readWebStream(stream: ReadableStream): ChunkReader {
  if (stream.locked)
    throw new StorageError(
      'invalid-argument',
      'The stream is locked by another reader. Call its releaseLock(), or tee() the stream.',
    );
  let wasReadBefore = Readable.isDisturbed(stream as never);
  const reader = stream.getReader();
  return {
    async next() {
      const step = await reader.read();
      if (step.done && wasReadBefore) throw usedUp(READ_TO_END);
      wasReadBefore = false;
      return step;
    },
    cancel: () => reader.cancel(),
  };
}

function readIterator(iterator: AsyncIterator<unknown> | Iterator<unknown>): ChunkReader {
  return { next: async () => iterator.next(), cancel: () => iterator.return?.() };
}

function usedUp(fault: string): StorageError {
  return new StorageError('invalid-argument', `${fault} Open a new one.`);
}
