// Node's own streams are right only for pipes, sockets and terminals. For a directory or a block device, `process.stdin`
// is empty and `process.stdout` discards what it is given. For a file, `process.stdout` misses a write that a full disk
// cut short. So those are read and written by descriptor.
import { createReadStream, createWriteStream, fstatSync } from 'node:fs';
import { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { usageError } from '../command-line/command.ts';

export function standardInput(): Readable {
  if (fstatSync(0).isDirectory()) {
    throw usageError(
      'Standard input is a directory. To copy a directory, use: larder cp -r DIRECTORY TARGET',
    );
  }
  return process.stdin instanceof Socket ? process.stdin : createReadStream('', { fd: 0, autoClose: false });
}

/** Leaves standard output open for the next file. */
export function pipeToStandardOutput(contents: Readable, signal: AbortSignal): Promise<void> {
  if (process.stdout instanceof Socket) return pipeline(contents, process.stdout, { end: false, signal });
  return pipeline(contents, createWriteStream('', { fd: 1, autoClose: false }), { signal });
}
