import assert from 'node:assert/strict';
import { StorageError } from '@larder/file-storage';
import { hasCode } from '@larder/file-storage/adapter';
import { fails, hasFields, hasFiles, holds, lacks, lists } from '../cases/assertions.ts';
import { writeRawKey } from '../cases/bare-adapter.ts';
import type { Case } from '../cases/case.ts';
import { plant } from '../cases/samples.ts';

/** The key stays inside the case's directory even on a store that resolves it. */
function handlesIrregular(name: string, key: string): Case {
  return {
    name,
    async run(context) {
      const { storage } = context;
      await plant(storage, ['d/plain.txt', 'outside.txt']);
      const irregular = (await writeRawKey(context, key)) ? [key] : [];
      await hasFiles(storage, ['d/plain.txt', 'outside.txt', ...irregular]);
      for await (const entry of storage.list('d').recursive()) {
        hasFields(entry, { irregular: entry.path === key || undefined });
      }

      const report = await storage.copyDirectory('d', 'copy');
      hasFields(report, { copied: 1 });
      assert.deepEqual(report.irregular, irregular);

      await storage.deleteDirectory('d');
      await hasFiles(storage, ['copy/plain.txt', 'outside.txt']);
    },
  };
}

/** The path rules read `key` as `other`. */
function neverTakesForAnother(name: string, key: string, other: string): Case {
  return {
    name,
    async run(context) {
      const { storage } = context;
      await plant(storage, [other]);
      if (!(await writeRawKey(context, key))) return holds(storage, key, other);
      const [entry] = await storage
        .list('d')
        .recursive()
        .filter(({ irregular }) => irregular)
        .toArray();
      assert.equal(entry?.path, key);
      for (const call of [
        () => storage.deleteFiles([key]),
        () => storage.deleteFile(key),
        () => storage.readToString(key),
        () => storage.write(key, 'new'),
        () => storage.moveFile(key, 'moved'),
      ]) {
        await fails(call(), StorageError, 'invalid-path');
      }
      try {
        await storage.deleteFiles([entry]);
        await hasFiles(storage, [other]);
      } catch (error) {
        if (!hasCode(error, 'invalid-path')) throw error;
      }
      await holds(storage, other, other);
    },
  };
}

export const foreignKeys: readonly Case[] = [
  neverTakesForAnother('never takes a listed key with an empty segment for another file', 'd//a', 'd/a'),
  neverTakesForAnother('never takes a listed key with a backslash for another file', 'd/e\\a', 'd/e/a'),
  handlesIrregular('refuses a key with an empty segment, or lists and deletes it as irregular', 'd/a//b'),
  handlesIrregular('refuses a key with a backslash, or lists and deletes it as irregular', 'd/a\\b'),
  handlesIrregular(
    'refuses a key with a .. segment, or lists and deletes it as irregular',
    'd/../outside.txt',
  ),
  {
    name: 'shows a directory marker once, as a directory',
    async run(context) {
      const { storage } = context;
      if (!(await writeRawKey(context, 'd/'))) await storage.createDirectory('d');
      await plant(storage, ['d/a']);
      await lists(storage.list(''), ['d/']);
      await lists(storage.list('', { deep: true }), ['d/', 'd/a']);
      for (const deep of [false, true]) await lists(storage.list('d', { deep }), ['d/a']);
      await lacks(storage, 'd');
      await storage.deleteDirectory('d');
      await lists(storage.list(''), []);
    },
  },
];
