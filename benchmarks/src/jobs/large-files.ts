import { check, checkLargeFile, largeFile, lengthOf } from '../contents.ts';
import type { Ground } from '../grounds/ground.ts';
import { type Work, withClient } from './job.ts';

const PATH = 'large.bin';

function putLarge(ground: Ground, size: number): Promise<void> {
  return ground.put(PATH, largeFile(size));
}

export const writeStream: Work = {
  begin: withClient((client, size) => {
    const { Readable } = process.getBuiltinModule('node:stream');
    const stream = Readable.from(largeFile(size), { objectMode: false });
    return { run: () => client.writeStream(PATH, stream, size) };
  }),
  checkStore: async (ground, size) => checkLargeFile(await ground.get(PATH), size),
};

/** Comparing takes about as long as reading, so the timed pass only counts, and a second one compares. */
export const readStream: Work = {
  prepare: putLarge,
  begin: withClient((client, size) => ({
    run: async () => check((await lengthOf(await client.readStream(PATH))) === size, 'another length'),
    check: async () => checkLargeFile(await client.readStream(PATH), size),
  })),
};

export const readWhole: Work = {
  prepare: putLarge,
  begin: withClient((client, size) => {
    const read: Uint8Array[] = [];
    return { run: async () => read.push(await client.read(PATH)), check: () => checkLargeFile(read, size) };
  }),
};
