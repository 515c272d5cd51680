import assert from 'node:assert/strict';
import { StorageError, UnableToCopyFile, UnableToMoveFile } from '@larder/file-storage';
import { fails, hasFields, hasFiles, holds, lacks, together } from '../cases/assertions.ts';
import { callWith } from '../cases/bare-adapter.ts';
import type { Case } from '../cases/case.ts';
import { ATTRIBUTES, AWKWARD_NAMES, IN_PARTS, LARGE, LONG_AGO, noise, plant } from '../cases/samples.ts';

export const copying: readonly Case[] = [
  {
    name: 'copies a file, and the copy has a life of its own',
    async run({ storage }) {
      await storage.write('a.txt', 'first');
      const info = await storage.copyFile('a.txt', 'new/d/b.txt');
      const { etag } = await storage.statFile('new/d/b.txt');
      hasFields(info, { type: 'file', path: 'new/d/b.txt', size: 5, etag });
      await holds(storage, 'a.txt', 'first');
      await storage.write('a.txt', 'second');
      await holds(storage, 'new/d/b.txt', 'first');
    },
  },
  {
    name: 'moves a file',
    async run({ storage }) {
      await storage.write('a.txt', 'text');
      const info = await storage.moveFile('a.txt', 'new/d/b.txt');
      const { etag } = await storage.statFile('new/d/b.txt');
      hasFields(info, { type: 'file', path: 'new/d/b.txt', size: 4, etag });
      await holds(storage, 'new/d/b.txt', 'text');
      await hasFiles(storage, ['new/d/b.txt']);
    },
  },
  {
    name: 'copies and moves over an existing file, also an empty source',
    async run({ storage }) {
      await plant(storage, ['copied', 'moved']);
      await storage.write('empty', '');
      await storage.copyFile('empty', 'copied');
      await storage.moveFile('empty', 'moved');
      await holds(storage, 'copied', '');
      await holds(storage, 'moved', '');
    },
  },
  {
    name: 'leaves the target when the source is missing',
    async run({ storage }) {
      await plant(storage, ['to.txt', 'd/a.txt']);
      for (const from of ['missing.txt', 'd']) {
        await fails(storage.copyFile(from, 'to.txt'), UnableToCopyFile, 'not-found');
        await fails(storage.moveFile(from, 'to.txt'), UnableToMoveFile, 'not-found');
      }
      await holds(storage, 'to.txt', 'to.txt');
      await hasFiles(storage, ['d/a.txt', 'to.txt']);
    },
  },
  {
    name: 'copies files with awkward names',
    async run({ storage }) {
      await plant(storage, AWKWARD_NAMES);
      await together(AWKWARD_NAMES.map((name) => storage.copyFile(name, `to/${name}`)));
      await together(AWKWARD_NAMES.map((name) => holds(storage, `to/${name}`, name)));
    },
  },
  {
    name: 'keeps a file that is copied or moved onto itself',
    async run({ storage }) {
      await storage.write('d/a.txt', 'text');
      await storage.copyFile('d/a.txt', 'd/a.txt');
      await storage.moveFile('d/a.txt', '/d/x/../a.txt');
      await storage.moveFile('d/a.txt', 'a.txt', { into: storage.scope('d') });
      await holds(storage, 'd/a.txt', 'text');
      await fails(storage.moveFile('missing', 'missing'), UnableToMoveFile, 'not-found');
    },
  },
  {
    name: 'keeps a file that is moved to another case or Unicode form of its name',
    async run({ storage }) {
      for (const [from, to] of [
        ['a.txt', 'A.txt'],
        ['e\u0301.txt', '\u00e9.txt'],
      ] as const) {
        await storage.write(from, 'text');
        // A store that takes both spellings for one name may be unable to change from one to the other.
        await storage.moveFile(from, to).catch((error) => assert.equal(error.code, 'unsupported'));
        await holds(storage, to, 'text');
      }
    },
  },
  {
    name: 'copies and moves into another storage',
    async run({ storage }) {
      const [from, into] = [storage.scope('from'), storage.scope('into')];
      await from.write('a.txt', 'text');
      hasFields(await from.copyFile('a.txt', 'b.txt', { into }), { path: 'b.txt' });
      await from.moveFile('a.txt', 'a.txt', { into });
      await hasFiles(storage, ['into/a.txt', 'into/b.txt']);
      await holds(into, 'a.txt', 'text');
    },
  },
  {
    name: 'keeps the type in a copy and a move, whatever the new name',
    async run({ storage }) {
      await storage.write('a.css', 'a {}');
      await storage.copyFile('a.css', 'copied.html');
      await storage.moveFile('a.css', 'moved.png');
      assert.equal(await storage.mimeType('copied.html'), 'text/css');
      assert.equal(await storage.mimeType('moved.png'), 'text/css');
    },
  },
  {
    name: 'keeps headers and metadata in a copy and a move',
    needs: ['attributes'],
    async run({ storage }) {
      await storage.write('a.txt', 'text', ATTRIBUTES);
      await storage.write('moved.txt', 'old', { metadata: { stale: 'yes' } });
      hasFields(await storage.copyFile('a.txt', 'copied.txt'), ATTRIBUTES);
      hasFields(await storage.moveFile('a.txt', 'moved.txt'), ATTRIBUTES);
      for (const path of ['copied.txt', 'moved.txt']) hasFields(await storage.statFile(path), ATTRIBUTES);
    },
  },
  {
    name: 'changes only the attributes that a copy names',
    needs: ['attributes'],
    async run({ storage }) {
      await storage.write('a.txt', 'text', ATTRIBUTES);
      const changes = { mimeType: 'text/csv', cacheControl: 'no-store' };
      await storage.copyFile('a.txt', 'b.txt', changes);
      hasFields(await storage.statFile('b.txt'), { ...ATTRIBUTES, ...changes });
      hasFields(await storage.statFile('a.txt'), ATTRIBUTES);
    },
  },
  {
    name: 'replaces the metadata of a file that is copied onto itself',
    needs: ['attributes'],
    async run({ storage }) {
      await storage.write('a.txt', 'text', ATTRIBUTES);
      await storage.copyFile('a.txt', 'a.txt', { metadata: { state: 'done' } });
      hasFields(await storage.statFile('a.txt'), { ...ATTRIBUTES, metadata: { state: 'done' } });
      await holds(storage, 'a.txt', 'text');
    },
  },
  {
    name: 'gives a copy or a moved file a new time, unless one is given',
    needs: ['attributes'],
    async run({ storage }) {
      await storage.write('a.txt', 'text', { lastModified: LONG_AGO });
      await storage.copyFile('a.txt', 'given.txt', { lastModified: LONG_AGO + 1 });
      assert.equal(await storage.lastModified('given.txt'), LONG_AGO + 1);
      await storage.copyFile('a.txt', 'copied.txt');
      await storage.moveFile('a.txt', 'moved.txt');
      for (const path of ['copied.txt', 'moved.txt']) {
        assert.ok((await storage.lastModified(path)) > LONG_AGO, `${path} kept the time of its source.`);
      }
    },
  },
  {
    name: 'copies a large file with its attributes',
    needs: ['largeFiles'],
    async run({ storage, signal }) {
      const bytes = noise(LARGE);
      const kept = storage.capabilities.attributes ? ATTRIBUTES : { mimeType: ATTRIBUTES.mimeType };
      await storage.write('a +%2FÖ.bin', bytes, { ...kept, ...IN_PARTS, signal });
      await storage.copyFile('a +%2FÖ.bin', 'b.bin', { ...IN_PARTS, signal });
      hasFields(await storage.statFile('b.bin'), { ...kept, size: LARGE });
      await holds(storage, 'b.bin', bytes);
    },
  },
  {
    name: 'takes a stored file as the source',
    async run({ storage }) {
      await storage.write('a.txt', 'old');
      const file = await storage.get('a.txt');
      assert.ok(file);
      await storage.copyFile(file, 'b.txt');
      await holds(storage, 'b.txt', 'old');
    },
  },
  {
    name: 'does not copy a source that was replaced meanwhile',
    async run({ storage, adapter, scope, signal }) {
      const call = callWith(signal);
      await storage.write('a.txt', 'old');
      const source = await adapter.stat(`${scope}/a.txt`, call);
      assert.ok(source);
      await storage.write('a.txt', 'newer');
      const attributes = { mimeType: source.mimeType, metadata: source.metadata };
      const copy = adapter.copy(`${scope}/a.txt`, `${scope}/b.txt`, { source, attributes }, call);
      await fails(copy, StorageError, 'precondition-failed', 'not-found');
      await lacks(storage, 'b.txt');
    },
  },
];
