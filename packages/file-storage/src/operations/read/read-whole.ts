import { constants } from 'node:buffer';
import { UnableToReadFile } from '../../basics/errors/operation-errors.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import { COUNT, type Rules } from '../../basics/option-rules.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import { type Operation, perform } from '../../runtime/calls/operation.ts';
import type { Scope } from '../../runtime/scope.ts';
import { decodeText, ENCODING } from './decode-text.ts';
import { type OpenFile, withOpenFile } from './open-file.ts';
import type { BufferedReadOptions, TextReadOptions } from './read-options.ts';
import { READ_RULES, toReadRequest } from './read-request.ts';

const BYTES_RULES: Rules<BufferedReadOptions> = { ...READ_RULES, maxBytes: COUNT };
const TEXT_RULES: Rules<TextReadOptions> = { ...BYTES_RULES, encoding: ENCODING };
const READ_BYTES: Operation = { verb: 'read', error: UnableToReadFile, rules: BYTES_RULES };
const READ_TEXT: Operation = { ...READ_BYTES, rules: TEXT_RULES };

/** A runtime's own limit may be petabytes, and an allocation that large would crash the process. */
const LARGEST_BUFFER = Math.min(constants.MAX_LENGTH, 2 ** 34);

export function readToBuffer(scope: Scope, path: unknown, options: BufferedReadOptions): Promise<Buffer> {
  return perform(scope, READ_BYTES, path, options, (call) =>
    readWhole(scope, path, options, LARGEST_BUFFER, call, (bytes) =>
      Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length),
    ),
  );
}

/** The array fills its `ArrayBuffer`, so passing `array.buffer` on exposes no other data from Node's buffer pool. */
export async function readToUint8Array(
  scope: Scope,
  path: unknown,
  options: BufferedReadOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const bytes = await readToBuffer(scope, path, options);
  return bytes.length === bytes.buffer.byteLength
    ? new Uint8Array(bytes.buffer as ArrayBuffer)
    : new Uint8Array(bytes);
}

export function readToString(scope: Scope, path: unknown, options: TextReadOptions): Promise<string> {
  return perform(scope, READ_TEXT, path, options, (call) =>
    readWhole(scope, path, options, constants.MAX_STRING_LENGTH, call, (bytes, { file, span }) =>
      decodeText(bytes, { encoding: options.encoding, mimeType: file.mimeType, atStart: span.start === 0 }),
    ),
  );
}

function readWhole<T>(
  scope: Scope,
  path: unknown,
  options: BufferedReadOptions,
  runtimeLimit: number,
  call: ActiveCall,
  convert: (bytes: Uint8Array, open: OpenFile) => T,
): Promise<T> {
  const limit = Math.min(options.maxBytes ?? Infinity, runtimeLimit);
  return withOpenFile(
    { scope, key: scope.fileKey(path) },
    toReadRequest(scope, options, limit),
    call,
    async (open) => {
      if (open.span.length <= limit) return convert(await open.rest(), open);
      const what = limit === options.maxBytes ? 'maxBytes' : 'what the runtime can hold';
      throw new StorageError(
        'too-large',
        `It has ${open.span.length} bytes, over ${what} (${limit}). Read it as a stream.`,
      );
    },
  );
}
