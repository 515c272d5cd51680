import assert from 'node:assert/strict';
import { StorageError } from '@larder/file-storage';
import { fails, hasFiles, lacks, lists } from '../cases/assertions.ts';
import type { Case } from '../cases/case.ts';
import { plant } from '../cases/samples.ts';

export const deleting: readonly Case[] = [
  {
    name: 'deletes a file, and what is missing too',
    async run({ storage }) {
      await plant(storage, ['a.txt', 'a.txt.bak']);
      await storage.deleteFile('a.txt');
      await lacks(storage, 'a.txt');
      await storage.deleteFile('a.txt');
      await storage.deleteFile('no/such/file.txt');
      await storage.deleteDirectory('no/such');
      await hasFiles(storage, ['a.txt.bak']);
    },
  },
  {
    name: 'deletes many files in one call',
    async run({ storage }) {
      await plant(storage, ['a', 'b', 'd/c', 'kept']);
      await storage.deleteFiles([]);
      await storage.deleteFiles(['a', 'missing', 'b', 'd/c', 'a']);
      await hasFiles(storage, ['kept']);
    },
  },
  {
    name: 'deletes a directory and spares its siblings',
    async run({ storage }) {
      await plant(storage, ['a/1', 'a/b/c/2', 'a/.hidden', 'ab/1', 'a.txt']);
      await storage.deleteDirectory('a');
      assert.equal(await storage.directoryExists('a'), false);
      await lists(storage.list('', { deep: true }), ['a.txt', 'ab/', 'ab/1']);
    },
  },
  {
    name: 'deletes no directory as a file, and no file as a directory',
    async run({ storage }) {
      await plant(storage, ['d/a.txt', 'file']);
      await storage.deleteFile('d');
      await storage.deleteDirectory('file');
      await hasFiles(storage, ['d/a.txt', 'file']);
    },
  },
  {
    name: 'refuses to delete the root as a directory, however it is spelt',
    async run({ storage }) {
      await plant(storage, ['a/1']);
      for (const path of [undefined as never, '', '/', '.', './', '\\', 'a/..']) {
        await fails(storage.deleteDirectory(path), StorageError, 'invalid-path', 'invalid-argument');
      }
      await hasFiles(storage, ['a/1']);
    },
  },
  {
    name: 'deletes everything when asked to, and works on',
    async run({ storage }) {
      await plant(storage, ['a', 'd/e/f']);
      await storage.createDirectory('empty');
      await storage.deleteEverything();
      await lists(storage.list('', { deep: true }), []);
      await plant(storage, ['d/e/g']);
      await hasFiles(storage, ['d/e/g']);
    },
  },
];
