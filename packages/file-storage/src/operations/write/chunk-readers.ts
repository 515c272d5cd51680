import { Readable } from 'node:stream';
import { types } from 'node:util';
import { invalidArgument } from '../../basics/errors/refusals.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import { isObject } from '../../basics/option-rules.ts';
import { isBlob } from './contents.ts';

/** The kinds of streams and iterables, behind one face. */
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

export function destroyNodeStream(stream: Readable): void {
  // A server's request would take its socket with it, and the response that reports the failure could not be sent.
  const request = stream as { httpVersion?: string; method?: string; socket?: unknown };
  if (request.httpVersion?.startsWith('1') && request.method) request.socket = null;
  stream.destroy?.();
}

function readNodeStream(stream: Readable): ChunkReader {
  if (stream.readableEnded) throw usedUp(READ_TO_END);
  if (stream.readableFlowing && stream.readableDidRead)
    throw usedUp('The stream is flowing, and its first bytes have gone to another listener.');
  const modern = Symbol.asyncIterator in stream ? stream : new Readable({ objectMode: true }).wrap(stream);
  // Or a `data` listener or a pipe would drain it while the store gets ready. They still see each chunk that is read.
  modern.on('readable', () => {});
  const iterator = modern[Symbol.asyncIterator]();
  return {
    async next() {
      // A stream that closes in silence never tells its iterator.
      if (stream.destroyed && !stream.readableEnded)
        throw stream.errored ?? new Error('It was destroyed before its end');
      const step = await iterator.next();
      const encoding = typeof step.value === 'string' && stream.readableEncoding;
      return encoding ? { value: Buffer.from(step.value, encoding) } : step;
    },
    cancel: () => destroyNodeStream(stream),
  };
}

function readWebStream(stream: ReadableStream): ChunkReader {
  if (stream.locked) throw new StorageError('invalid-argument', 'The stream is locked by another reader.');
  let mayBeSpent = Readable.isDisturbed(stream as never);
  const reader = stream.getReader();
  return {
    async next() {
      const step = await reader.read();
      if (step.done && mayBeSpent) throw usedUp(READ_TO_END);
      mayBeSpent = false;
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
