import assert from 'node:assert/strict';
import { HEADER_NAMES } from '@larder/file-storage/adapter';
import { hasFields, hasFiles, lists } from '../cases/assertions.ts';
import { callWith } from '../cases/bare-adapter.ts';
import type { Case } from '../cases/case.ts';
import { ATTRIBUTES, LONG_AGO, numbered, plant } from '../cases/samples.ts';

const TREE = ['a.txt', 'd/b.txt', 'd/c.json', 'd/e/f/g.txt', 'd/z.txt'];

export const listing: readonly Case[] = [
  {
    name: 'lists the files and directories of one level',
    async run({ storage }) {
      await plant(storage, TREE);
      for (const path of ['', '/', '.']) await lists(storage.list(path), ['a.txt', 'd/']);
      for (const path of ['d', '/d/'])
        await lists(storage.list(path), ['d/b.txt', 'd/c.json', 'd/e/', 'd/z.txt']);
    },
  },
  {
    name: 'lists a tree with each directory once, before its contents',
    async run({ storage }) {
      await plant(storage, TREE);
      const inside = ['d/b.txt', 'd/c.json', 'd/e/', 'd/e/f/', 'd/e/f/g.txt', 'd/z.txt'];
      await lists(storage.list('d', { deep: true }), inside);
      await lists(storage.list('', { deep: true }), ['a.txt', 'd/', ...inside]);
      await lists(storage.list('', { deep: true, namesOnly: true }), ['a.txt', 'd/', ...inside]);
      await lists(storage.list('').recursive(), TREE);
    },
  },
  {
    name: 'lists the root of the store',
    async run({ storage, root }) {
      await storage.write('a.txt', 'a');
      const entries = await root.list('', { limit: 1, namesOnly: true }).toArray();
      assert.equal(entries.length, 1);
    },
  },
  {
    name: 'lists nothing for a missing directory or a file',
    async run({ storage }) {
      await storage.write('a.txt', 'a');
      for (const path of ['missing', 'missing/deeper', 'a.txt', 'a']) {
        for (const deep of [false, true]) await lists(storage.list(path, { deep }), []);
      }
    },
  },
  {
    name: 'takes a prefix as whole segments',
    async run({ storage, adapter, scope, signal }) {
      await plant(storage, ['a/1', 'ab/1', 'a.txt', 'a-b/1']);
      for (const deep of [false, true]) {
        await lists(storage.list('a', { deep }), ['a/1']);
        // The core hides keys from outside the prefix, but plugins see them.
        const { entries } = await adapter.list(`${scope}/a/`, { deep, namesOnly: true }, callWith(signal));
        assert.deepEqual(
          entries.filter(({ key }) => !key.startsWith(`${scope}/a/`)),
          [],
        );
      }
    },
  },
  {
    name: 'lists in byte order, with a directory where its slash puts it',
    async run({ storage }) {
      await plant(storage, ['a0', 'a/b', 'a.txt', 'a-b/c', 'a b', 'Z', '_', '10', '9']);
      await lists(storage.list(''), ['10', '9', 'Z', '_', 'a b', 'a-b/', 'a.txt', 'a/', 'a0']);
      const deep = ['10', '9', 'Z', '_', 'a b', 'a-b/', 'a-b/c', 'a.txt', 'a/', 'a/b', 'a0'];
      await lists(storage.list('', { deep: true }), deep);
    },
  },
  {
    name: 'orders names beyond U+FFFF by their UTF-8',
    async run({ storage }) {
      const names = ['z', 'ß', '倉', '\uFF21', '🥫'];
      await plant(storage, names);
      for (const deep of [false, true]) await lists(storage.list('', { deep }), names);
    },
  },
  {
    name: 'gives size, time and etag with each file, also an empty one',
    async run({ storage }) {
      await storage.write('d/empty', '');
      await storage.write('d/full', 'text '.repeat(100));
      const entries = await storage.list('d').toArray();
      await lists(entries, ['d/empty', 'd/full']);
      for (const entry of entries) {
        const { size, etag, lastModifiedMs } = await storage.statFile(entry.path);
        hasFields(entry, { type: 'file', isFile: true, size, etag, irregular: undefined });
        // An HTTP date has whole seconds, where a listing may have more.
        assert.ok(
          entry.isFile && Math.abs(entry.lastModifiedMs - lastModifiedMs) <= 1000,
          'The times differ.',
        );
      }
    },
  },
  {
    name: 'lists only attributes and digests that are true',
    needs: ['attributes'],
    async run({ storage, adapter, scope, signal }) {
      await storage.write('a.txt', 'text', { ...ATTRIBUTES, lastModified: LONG_AGO });
      const call = callWith(signal);
      const { entries } = await adapter.list(`${scope}/`, { deep: true, namesOnly: false }, call);
      const listed = entries.find(({ key }) => key === `${scope}/a.txt`);
      const record = await adapter.stat(`${scope}/a.txt`, call);
      assert.ok(listed && record, 'The file is not listed.');
      const stored = listed.md5 && (await adapter.storedChecksum?.(listed.key, 'md5', call));
      if (stored) assert.equal(listed.md5, Buffer.from(stored).toString('hex'));
      if (!listed.attributes) return;
      assert.equal(listed.lastModifiedMs, record.lastModifiedMs);
      for (const name of ['mimeType', 'metadata', ...HEADER_NAMES] as const)
        assert.deepEqual(listed.attributes[name], record[name], `The listed ${name} differs.`);
    },
  },
  {
    name: 'filters, maps, globs and limits a listing',
    async run({ storage }) {
      await plant(storage, TREE);
      await lists(storage.list('d').glob('*.txt'), ['d/b.txt', 'd/z.txt']);
      await lists(storage.list('d').recursive().glob('**/*.txt'), ['d/b.txt', 'd/e/f/g.txt', 'd/z.txt']);
      await lists(storage.list('d', { limit: 2 }), ['d/b.txt', 'd/c.json']);
      const texts = storage
        .list('d')
        .filter((entry) => entry.isFile)
        .map((entry) => storage.readToString(entry.path))
        .take(2);
      assert.deepEqual(await texts.toArray(), ['d/b.txt', 'd/c.json']);
    },
  },
  {
    name: 'lists afresh each time that it is iterated',
    async run({ storage }) {
      const entries = storage.list('');
      await plant(storage, ['b']);
      await lists(entries, ['b']);
      await plant(storage, ['a', 'c']);
      await storage.deleteFile('b');
      await lists(entries, ['a', 'c']);
    },
  },
  {
    name: 'lists on while files and directories are deleted',
    async run({ storage, signal }) {
      const kept = [...numbered('a', 10), ...numbered('c', 10)];
      await plant(storage, [...kept, ...numbered('b/sub', 5)], signal);
      const seen: string[] = [];
      for await (const { path } of storage.list('').recursive()) {
        if (seen.push(path) === 1) await storage.deleteDirectory('b');
        await storage.deleteFile(path);
      }
      assert.deepEqual(
        seen.filter((path) => !path.startsWith('b/')),
        kept,
      );
      await hasFiles(storage, []);
    },
  },
];
