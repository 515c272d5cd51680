import assert from 'node:assert/strict';
import {
  type FileStorage,
  UnableToGetVisibility,
  UnableToSetVisibility,
  UnableToWriteFile,
  type Visibility,
} from '@larder/file-storage';
import { fails, hasFields, holds, lacks } from '../cases/assertions.ts';
import type { Case } from '../cases/case.ts';
import { IN_PARTS, LARGE, noise } from '../cases/samples.ts';

async function is(storage: FileStorage, path: string, expected: Visibility): Promise<void> {
  assert.equal(await storage.visibility(path), expected, `${path} must be ${expected}.`);
}

export const visibility: readonly Case[] = [
  {
    name: 'grants the visibility that holds, and the opposite only for each file',
    needs: ['visibility'],
    async run({ storage }) {
      await storage.write('a.txt', 'text');
      const held = await storage.visibility('a.txt');
      await storage.write('same.txt', 'text', { visibility: held });
      await storage.changeVisibility('same.txt', held);
      await is(storage, 'same.txt', held);

      const opposite = held === 'public' ? 'private' : 'public';
      const write = storage.write('opposite.txt', 'text', { visibility: opposite });
      if (storage.capabilities.visibility === 'per-file') {
        await write;
        return is(storage, 'opposite.txt', opposite);
      }
      await fails(write, UnableToWriteFile, 'unsupported');
      await lacks(storage, 'opposite.txt');
      await fails(storage.changeVisibility('a.txt', opposite), UnableToSetVisibility, 'unsupported');
    },
  },
  {
    name: 'finds no visibility for a missing file',
    needs: ['visibility'],
    async run({ storage }) {
      await storage.write('a.txt', 'text');
      const held = await storage.visibility('a.txt');
      await fails(storage.visibility('missing.txt'), UnableToGetVisibility, 'not-found');
      await fails(storage.changeVisibility('missing.txt', held), UnableToSetVisibility, 'not-found');
    },
  },
  {
    name: 'makes a file private by default, also over a public one',
    needs: ['perFileVisibility'],
    async run({ storage }) {
      await storage.write('replaced.txt', 'old', { visibility: 'public' });
      for (const path of ['new.txt', 'replaced.txt']) {
        await storage.write(path, 'new');
        await is(storage, path, 'private');
      }
    },
  },
  {
    name: 'changes the visibility of a file and nothing else',
    needs: ['perFileVisibility'],
    async run({ storage }) {
      await storage.write('a.txt', 'text', { mimeType: 'text/csv' });
      for (const wanted of ['public', 'private'] as const) {
        await storage.changeVisibility('a.txt', wanted);
        await is(storage, 'a.txt', wanted);
        hasFields(await storage.statFile('a.txt'), { mimeType: 'text/csv' });
      }
      await holds(storage, 'a.txt', 'text');
    },
  },
  {
    name: 'sets the visibility of a large file',
    needs: ['perFileVisibility', 'largeFiles'],
    async run({ storage, signal }) {
      await storage.write('a.bin', noise(LARGE), { ...IN_PARTS, visibility: 'public', signal });
      await is(storage, 'a.bin', 'public');
    },
  },
  {
    name: 'keeps the visibility in a copy and a move',
    needs: ['perFileVisibility'],
    async run({ storage }) {
      for (const wanted of ['public', 'private'] as const) {
        await storage.write('a.txt', 'text', { visibility: wanted });
        await storage.copyFile('a.txt', 'copied.txt');
        await storage.moveFile('a.txt', 'moved.txt');
        await is(storage, 'copied.txt', wanted);
        await is(storage, 'moved.txt', wanted);
      }
    },
  },
  {
    name: 'gives a copy or a moved file the visibility that is asked for',
    needs: ['perFileVisibility'],
    async run({ storage }) {
      await storage.write('a.txt', 'text', { visibility: 'public' });
      await storage.copyFile('a.txt', 'default.txt', { retainVisibility: false });
      await is(storage, 'default.txt', 'private');
      await storage.copyFile('default.txt', 'public.txt', { visibility: 'public' });
      await is(storage, 'public.txt', 'public');
      await is(storage, 'default.txt', 'private');
      await storage.moveFile('a.txt', 'private.txt', { visibility: 'private' });
      await is(storage, 'private.txt', 'private');
    },
  },
];
