import assert from 'node:assert/strict';
import { UnableToListDirectory } from '@larder/file-storage';
import { fails, hasFiles, keyOf, lists } from '../cases/assertions.ts';
import type { Case } from '../cases/case.ts';
import { pagedEntries } from '../cases/pages.ts';
import { numbered, plant } from '../cases/samples.ts';

function joinsPages(name: string, deep: boolean): Case {
  return {
    name,
    async run({ storage }) {
      await plant(storage, ['a.txt', 'a/1', 'a/b/2', 'a/b/3', 'a0', 'c/d/e/4', 'f +%&.txt', 'g/5', 'é']);
      const whole = (await storage.list('', { deep }).toArray()).map(keyOf);
      assert.equal(whole.length, deep ? 15 : 7);
      for (const limit of [1, 2, whole.length, 100])
        await lists(pagedEntries(storage, '', { deep, limit }), whole);
    },
  };
}

export const paging: readonly Case[] = [
  joinsPages('gives pages that join to the listing', false),
  joinsPages('gives pages that join to the deep listing', true),
  {
    name: 'keeps a cursor good while files come and go',
    async run({ storage }) {
      await plant(storage, ['b', 'c', 'd', 'e']);
      const first = await storage.listPage('', { limit: 2 });
      await lists(first.entries, ['b', 'c']);
      await storage.deleteFiles(['b', 'c']);
      await plant(storage, ['a']);
      const second = await storage.listPage('', { limit: 5, cursor: first.cursor });
      await lists(second.entries, ['d', 'e']);
      assert.equal(second.cursor, undefined);
    },
  },
  {
    name: 'refuses a forged cursor, and one from another listing',
    async run({ storage }) {
      await plant(storage, ['a/1', 'a/2', 'b/1', 'b/2']);
      const { cursor: foreign } = await storage.listPage('a', { limit: 1 });
      for (const cursor of [foreign, 'forged', '../a/1', Buffer.from('{}').toString('base64url')]) {
        await fails(storage.listPage('b', { cursor }), UnableToListDirectory, 'invalid-argument');
      }
    },
  },
  {
    // One case, because writing the tree is the slowest step of the suite.
    name: 'lists, pages and deletes more than 1,000 files',
    async run({ storage, signal }) {
      const files = numbered('a', 1010);
      await plant(storage, [...files, 'b/1'], signal);
      await lists(storage.list('a', { signal }), files);
      await lists(storage.list('', { deep: true, signal }), ['a/', ...files, 'b/', 'b/1']);
      await lists(pagedEntries(storage, 'a', { signal }), files);
      await storage.deleteDirectory('a', { signal });
      await hasFiles(storage, ['b/1']);
    },
  },
];
