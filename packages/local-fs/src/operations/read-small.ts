import { StorageError } from '@larder/file-storage';
import { fstat, read } from '../system/calls.ts';
import { BLOCK_SIZE, readExactly } from '../system/descriptors.ts';
import type { OpenVersion } from './open-version.ts';

const LONGEST_UNSIZED_FILE = 256 * BLOCK_SIZE;
const UNSIZED_STEP = 64 * 1024;

/**
 * Reads a whole small file. If it has more or fewer bytes than its size, either the size is wrong, as under /proc and
 * /sys, or the file changed. In the second case it gives nothing.
 */
export async function readSmallFile({ fd, stats }: OpenVersion): Promise<Uint8Array | undefined> {
  const bytes = await readExactly(fd, stats.size);
  if (bytes) return bytes;
  const all = await readToEnd(fd);
  const now = await fstat(fd);
  return now.size === stats.size && now.mtimeMs === stats.mtimeMs ? all : undefined;
}

async function readToEnd(fd: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  const step = Buffer.allocUnsafeSlow(UNSIZED_STEP);
  for (let total = 0; total <= LONGEST_UNSIZED_FILE; ) {
    const count = await read(fd, step, 0, step.length, total);
    if (count === 0) return new Uint8Array(Buffer.concat(chunks));
    chunks.push(Buffer.from(step.subarray(0, count)));
    total += count;
  }
  throw new StorageError('too-large', 'The file does not tell its size, and holds more than 256 MiB.');
}
