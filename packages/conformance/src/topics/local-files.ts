import assert from 'node:assert/strict';
import { mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type FileStorage, StorageError } from '@larder/file-storage';
import { fails, holds, sameBytes } from '../cases/assertions.ts';
import type { Case } from '../cases/case.ts';
import { KIB, noise } from '../cases/samples.ts';

function withFolder(name: string, run: (storage: FileStorage, folder: string) => Promise<void>): Case {
  return {
    name,
    async run({ storage }) {
      const folder = await mkdtemp(join(tmpdir(), 'larder-check-'));
      try {
        await run(storage, folder);
      } finally {
        await rm(folder, { recursive: true, force: true });
      }
    },
  };
}

export const localFiles: readonly Case[] = [
  withFolder('copies and moves a file from the disk, and copies it back', async (storage, folder) => {
    const bytes = noise(100 * KIB);
    await writeFile(join(folder, 'in.bin'), bytes);
    await storage.copyFromFs(pathToFileURL(join(folder, 'in.bin')), 'copied.bin');
    await storage.moveFromFs(join(folder, 'in.bin'), 'moved.bin');
    await holds(storage, 'copied.bin', bytes);
    await storage.copyToFs('moved.bin', join(folder, 'out.bin'));
    sameBytes(await readFile(join(folder, 'out.bin')), bytes);
    await holdsNames(folder, ['out.bin']);
  }),
  withFolder('keeps a stored file when the local one is missing', async (storage, folder) => {
    await storage.write('a.txt', 'old');
    await fails(storage.copyFromFs(join(folder, 'missing.txt'), 'a.txt'), StorageError, 'not-found');
    await holds(storage, 'a.txt', 'old');
  }),
  withFolder('keeps a file on the disk when there is nothing to copy over it', async (storage, folder) => {
    await writeFile(join(folder, 'a.txt'), 'old');
    await fails(storage.copyToFs('missing.txt', join(folder, 'a.txt')), StorageError, 'not-found');
    sameBytes(await readFile(join(folder, 'a.txt')), 'old');
    await holdsNames(folder, ['a.txt']);
  }),
];

/** The names are copied because, under Jest, Node's own array is of another realm and equals none of ours. */
async function holdsNames(folder: string, names: readonly string[]): Promise<void> {
  assert.deepEqual([...(await readdir(folder))], names);
}
