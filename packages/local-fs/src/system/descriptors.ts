import fs from 'node:fs';
import { StorageError } from '@larder/file-storage';
import { close, IS_WINDOWS, open, read, readv, write } from './calls.ts';
import { ignore } from './failures.ts';

/** How much moves in one system call, unless the caller asks otherwise. */
export const BLOCK_SIZE: number = 1024 * 1024;

const { O_RDONLY, O_NOFOLLOW, O_NONBLOCK, O_NOCTTY } = fs.constants;

/** Opens for reading, but not through a final link, and never waits for the other end of a FIFO. */
export const READ_FLAGS: number = IS_WINDOWS ? O_RDONLY : O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_NOCTTY;

export async function withDescriptor<T>(
  path: string,
  flags: number,
  use: (fd: number) => Promise<T>,
): Promise<T> {
  const fd = await open(path, flags);
  try {
    return await use(fd);
  } finally {
    await close(fd).catch(ignore);
  }
}

/** Fills the buffer, or fails: never short data. */
export async function readFully(fd: number, into: Uint8Array, position: number): Promise<Uint8Array> {
  for (let filled = 0; filled < into.length; ) {
    const count = await read(fd, into, filled, into.length - filled, position + filled);
    if (count === 0) throw changedInPlace();
    filled += count;
  }
  return into;
}

/** Takes the byte after a file's supposed end. Nobody looks at it, so all reads share it. */
const BEYOND_THE_END = new Uint8Array(1);

/** Reads a whole file in one call, which asks for one byte more. Gives nothing if the file is not of that size. */
export async function readExactly(fd: number, size: number): Promise<Uint8Array | undefined> {
  const bytes = Buffer.allocUnsafeSlow(size);
  return (await readv(fd, [bytes, BEYOND_THE_END], 0)) === size ? bytes : undefined;
}

export async function writeFully(fd: number, bytes: Uint8Array): Promise<void> {
  for (let written = 0; written < bytes.length; )
    written += await write(fd, bytes, written, bytes.length - written);
}

export function changedInPlace(): StorageError {
  const message = 'Another program changed the file while it was being read. Read it again.';
  return new StorageError('integrity', message, { retryable: true });
}
