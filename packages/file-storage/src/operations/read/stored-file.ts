import type { Readable } from 'node:stream';
import type { FileInfo, NamedEntry } from '../../basics/entries.ts';
import { invalidArgument } from '../../basics/errors/refusals.ts';
import type { FileRecord, Metadata } from '../../basics/file-record.ts';
import { isObject } from '../../basics/option-rules.ts';
import { baseName } from '../../basics/paths/keys.ts';
import { setOrigin } from '../../runtime/origins.ts';
import type { Scope } from '../../runtime/scope.ts';
import type { BufferedReadOptions, ReadOptions, TextReadOptions } from './read-options.ts';
import { readStream } from './read-stream.ts';
import { readToString, readToUint8Array } from './read-whole.ts';

/**
 * One version of a file. It holds no contents: each call reads them anew, and fails with `precondition-failed` or
 * `not-found` once the file has been replaced or deleted.
 */
export interface StoredFile {
  readonly href: string;
  readonly path: string;
  readonly name: string;
  readonly size: number;
  /** The media type. */
  readonly type: string;
  /** Epoch milliseconds. */
  readonly lastModified: number;
  readonly etag: string;
  readonly metadata: Metadata;
  /** Decodes as `readToString` does. */
  text(options?: Omit<TextReadOptions, 'ifMatch'>): Promise<string>;
  bytes(options?: Omit<BufferedReadOptions, 'ifMatch'>): Promise<Uint8Array<ArrayBuffer>>;
  arrayBuffer(options?: Omit<BufferedReadOptions, 'ifMatch'>): Promise<ArrayBuffer>;
  /** Opens nothing until it is read. */
  stream(options?: Omit<ReadOptions, 'ifMatch'>): ReadableStream<Uint8Array<ArrayBuffer>>;
  /** Reads the contents into a web `File`. */
  toFile(options?: Omit<BufferedReadOptions, 'ifMatch'>): Promise<File>;
}

/** A path, an entry of a listing, or a file that `get` gave. An entry means exactly the key that was listed. */
export type FileLocation = string | NamedEntry | StoredFile;

export function fileOf(scope: Scope, info: FileInfo): StoredFile {
  if (!isObject(info) || typeof info.etag !== 'string' || typeof info.mimeType !== 'string') {
    throw invalidArgument('The argument of fileOf', 'what a write, a copy or statFile gave', info);
  }
  return toStoredFile(scope, { ...info, path: scope.fileKey(scope.exactPath(info.path)) });
}

export function toStoredFile(scope: Scope, record: FileRecord): StoredFile {
  const { size, etag, mimeType: type, lastModifiedMs: lastModified } = record;
  const key = record.path;
  const name = baseName(key);
  const ifMatch = scope.capabilities.conditionalReads ? etag : undefined;
  const pinned = (options: ReadOptions = {}): ReadOptions => ({ ...options, ifMatch });
  const bytes: StoredFile['bytes'] = (options) => readToUint8Array(scope, file, pinned(options));
  const file: StoredFile = {
    href: scope.hrefOf(key),
    path: scope.pathOf(key),
    name,
    size,
    type,
    lastModified,
    etag,
    metadata: { ...record.metadata },
    text: (options) => readToString(scope, file, pinned(options)),
    bytes,
    arrayBuffer: async (options) => (await bytes(options)).buffer,
    stream: (options) => lazyWebStream(() => readStream(scope, file, pinned(options))),
    toFile: async (options) => new File([await bytes(options)], name, { type, lastModified }),
  };
  return setOrigin(file, { base: scope.base, key });
}

function lazyWebStream(open: () => Promise<Readable>): ReadableStream<Uint8Array<ArrayBuffer>> {
  let opening: Promise<Readable> | undefined;
  let chunks: AsyncIterator<Uint8Array<ArrayBuffer>> | undefined;
  return new ReadableStream(
    {
      async pull(controller) {
        opening ??= open();
        chunks ??= (await opening)[Symbol.asyncIterator]();
        const step = await chunks.next();
        if (step.done) controller.close();
        else controller.enqueue(step.value);
      },
      cancel() {
        opening?.then((stream) => stream.destroy()).catch(() => {});
      },
    },
    { highWaterMark: 0 },
  );
}
