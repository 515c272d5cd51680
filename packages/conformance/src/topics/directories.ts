import assert from 'node:assert/strict';
import { UnableToGetStat } from '@larder/file-storage';
import { fails, hasFields, holds, lacks, lists } from '../cases/assertions.ts';
import type { Case } from '../cases/case.ts';
import { plant } from '../cases/samples.ts';

export const directories: readonly Case[] = [
  {
    name: 'finds the directories that files imply, and no others',
    async run({ storage }) {
      assert.equal(await storage.directoryExists(''), true);
      await plant(storage, ['abc/d/e.txt']);
      const expected = { abc: true, 'abc/d': true, ab: false, 'abc/d/e.txt': false, missing: false };
      for (const [path, exists] of Object.entries(expected)) {
        assert.equal(
          await storage.directoryExists(path),
          exists,
          `directoryExists("${path}") must be ${exists}.`,
        );
      }
    },
  },
  {
    name: 'tells a directory from a file',
    async run({ storage }) {
      await plant(storage, ['d/a.txt']);
      hasFields(await storage.stat('d'), { type: 'directory', isFile: false, isDirectory: true, path: 'd' });
      await fails(storage.statFile('d'), UnableToGetStat, 'not-found');
      assert.equal(await storage.get('d'), null);
    },
  },
  {
    name: 'creates an empty directory and deletes it',
    needs: ['emptyDirectories'],
    async run({ storage }) {
      await storage.createDirectory('a/b');
      assert.equal(await storage.directoryExists('a/b'), true);
      await lacks(storage, 'a/b');
      await lists(storage.list('', { deep: true }), ['a/', 'a/b/']);
      await lists(storage.list('a'), ['a/b/']);
      await lists(storage.list('a/b'), []);
      await storage.deleteDirectory('a');
      assert.equal(await storage.directoryExists('a/b'), false);
      await lists(storage.list(''), []);
    },
  },
  {
    name: 'creates a directory that exists, and leaves its files',
    async run({ storage }) {
      await plant(storage, ['d/a.txt']);
      await storage.createDirectory('d');
      await storage.createDirectory('d');
      await lists(storage.list('', { deep: true }), ['d/', 'd/a.txt']);
      await holds(storage, 'd/a.txt', 'd/a.txt');
    },
  },
  {
    name: 'keeps an emptied directory only where directories are real',
    async run({ storage }) {
      await plant(storage, ['d/a.txt']);
      await storage.deleteFile('d/a.txt');
      const stays = storage.capabilities.directories === 'real';
      assert.equal(await storage.directoryExists('d'), stays);
      await lists(storage.list(''), stays ? ['d/'] : []);
    },
  },
];
