import assert from 'node:assert/strict';
import { UnableToCopyDirectory, UnableToMoveDirectory, UnableToSyncDirectory } from '@larder/file-storage';
import { fails, hasFields, hasFiles, holds, lists } from '../cases/assertions.ts';
import type { Case } from '../cases/case.ts';
import { ATTRIBUTES, LONG_AGO, plant } from '../cases/samples.ts';

const SOURCE = ['from/a.txt', 'from/d/b c.txt', 'from/d/e/f.txt'];
const TARGET = SOURCE.map((path) => path.replace('from', 'to'));

export const trees: readonly Case[] = [
  {
    name: 'copies a directory into what is there',
    async run({ storage }) {
      const others = ['from-too/x.txt', 'to/kept.txt'];
      await plant(storage, [...SOURCE, ...others, 'to/a.txt']);
      const report = await storage.copyDirectory('from', 'to');
      hasFields(report, { copied: 3, skipped: 0, deleted: 0, bytes: SOURCE.join('').length, irregular: [] });
      await hasFiles(storage, [...SOURCE, ...TARGET, ...others]);
      for (const path of SOURCE) await holds(storage, path.replace('from', 'to'), path);
    },
  },
  {
    name: 'moves a directory and leaves nothing behind',
    async run({ storage }) {
      await plant(storage, [...SOURCE, 'from-too/x.txt']);
      hasFields(await storage.moveDirectory('from', 'to'), { copied: 3 });
      await hasFiles(storage, [...TARGET, 'from-too/x.txt']);
      await lists(storage.list(''), ['from-too/', 'to/']);
      for (const path of SOURCE) await holds(storage, path.replace('from', 'to'), path);
    },
  },
  {
    name: 'copies and moves the empty directories of a tree',
    needs: ['emptyDirectories'],
    async run({ storage }) {
      await storage.createDirectory('from/a/empty');
      await storage.copyDirectory('from', 'copied');
      await storage.moveDirectory('from', 'moved');
      await lists(storage.list(''), ['copied/', 'moved/']);
      for (const to of ['copied', 'moved'])
        await lists(storage.scope(to).list('', { deep: true }), ['a/', 'a/empty/']);
    },
  },
  {
    name: 'refuses directories that overlap',
    async run({ storage }) {
      await plant(storage, SOURCE);
      await fails(storage.copyDirectory('from', 'from/d/in'), UnableToCopyDirectory, 'invalid-argument');
      await fails(storage.moveDirectory('from', 'from/in'), UnableToMoveDirectory, 'invalid-argument');
      const sync = storage.syncDirectory('from/d', '', { into: storage.scope('from'), delete: true });
      await fails(sync, UnableToSyncDirectory, 'invalid-argument');
      await hasFiles(storage, SOURCE);
    },
  },
  {
    name: 'syncs only what has changed',
    async run({ storage }) {
      await plant(storage, SOURCE);
      hasFields(await storage.syncDirectory('from', 'to'), { copied: 3, skipped: 0 });
      hasFields(await storage.syncDirectory('from', 'to'), { copied: 0, skipped: 3, bytes: 0 });
      await storage.write('from/a.txt', 'changed');
      hasFields(await storage.syncDirectory('from', 'to'), { copied: 1, skipped: 2, bytes: 7 });
      await holds(storage, 'to/a.txt', 'changed');
      await storage.write('from/a.txt', 'CHANGED');
      hasFields(await storage.syncDirectory('from', 'to'), { copied: 1, skipped: 2 });
      await holds(storage, 'to/a.txt', 'CHANGED');
    },
  },
  {
    name: 'keeps times and attributes in a sync',
    needs: ['attributes'],
    async run({ storage }) {
      await storage.write('from/a.txt', 'text', { ...ATTRIBUTES, lastModified: LONG_AGO });
      await storage.syncDirectory('from', '', { into: storage.scope('to') });
      hasFields(await storage.statFile('to/a.txt'), { ...ATTRIBUTES, lastModifiedMs: LONG_AGO });
      hasFields(await storage.syncDirectory('from', 'to'), { copied: 0, skipped: 1 });
    },
  },
  {
    name: 'deletes extra files in a sync only when told to, and not in a dry run',
    async run({ storage }) {
      await plant(storage, [...SOURCE, 'to/extra.txt']);
      const plan = await storage.syncDirectory('from', 'to', { delete: true, dryRun: true });
      hasFields(plan, { copied: 3, deleted: 1 });
      await hasFiles(storage, [...SOURCE, 'to/extra.txt']);
      hasFields(await storage.syncDirectory('from', 'to'), { copied: 3, deleted: 0 });
      hasFields(await storage.syncDirectory('from', 'to', { delete: true }), { copied: 0, deleted: 1 });
      await hasFiles(storage, [...SOURCE, ...TARGET]);
    },
  },
  {
    name: 'deletes nothing in a sync from a missing directory',
    async run({ storage }) {
      await plant(storage, TARGET);
      await fails(storage.syncDirectory('typo', 'to', { delete: true }), UnableToSyncDirectory, 'not-found');
      await hasFiles(storage, TARGET);
    },
  },
  {
    name: 'copies and syncs a directory that is empty',
    needs: ['emptyDirectories'],
    async run({ storage }) {
      await storage.createDirectory('from');
      await storage.copyDirectory('from', 'copied');
      await storage.syncDirectory('from', 'synced');
      await storage.copyDirectory('missing', 'never');
      await lists(storage.list(''), ['copied/', 'from/', 'synced/']);
    },
  },
  {
    name: 'gives unchanged files the visibility that a sync names',
    needs: ['perFileVisibility'],
    async run({ storage }) {
      await plant(storage, ['from/a.txt']);
      await storage.syncDirectory('from', 'to', { visibility: 'public' });
      hasFields(await storage.syncDirectory('from', 'to', { visibility: 'private' }), { copied: 1 });
      assert.equal(await storage.visibility('to/a.txt'), 'private');
      hasFields(await storage.syncDirectory('from', 'to', { visibility: 'private' }), { skipped: 1 });
    },
  },
  {
    name: 'copies only what is included and not excluded, and deletes nothing else',
    async run({ storage }) {
      const spared = ['to/.env', 'to/old/notes.md'];
      const left = ['from/.env', 'from/.git/c.txt', 'from/d/notes.md'];
      await plant(storage, [...SOURCE, ...left, ...spared, 'to/old/extra.txt']);
      const options = { include: '*.txt', exclude: '.*', delete: true };
      hasFields(await storage.syncDirectory('from', 'to', options), { copied: 3, skipped: 0, deleted: 1 });
      await hasFiles(storage, [...SOURCE, ...left, ...TARGET, ...spared]);
    },
  },
  {
    name: 'deletes nothing in a sync that would delete more than it may',
    async run({ storage }) {
      const extras = ['to/x.txt', 'to/y/z.txt'];
      await plant(storage, [...SOURCE, ...extras]);
      for (const dryRun of [true, false]) {
        const sync = storage.syncDirectory('from', 'to', { delete: true, maxDelete: 1, dryRun });
        await fails(sync, UnableToSyncDirectory, 'precondition-failed');
      }
      await hasFiles(storage, [...SOURCE, ...TARGET, ...extras]);
      hasFields(await storage.syncDirectory('from', 'to', { delete: true, maxDelete: 2 }), { deleted: 2 });
    },
  },
  {
    name: 'compares contents in a sync that is told to',
    needs: ['attributes'],
    async run({ storage }) {
      await storage.write('from/changed.txt', 'new', { lastModified: LONG_AGO });
      await storage.write('to/changed.txt', 'old', { lastModified: LONG_AGO });
      await storage.write('from/same.txt', 'text', { lastModified: LONG_AGO });
      await storage.write('to/same.txt', 'text');
      hasFields(await storage.syncDirectory('from', 'to', { compare: 'contents' }), { copied: 1, bytes: 3 });
      await holds(storage, 'to/changed.txt', 'new');
    },
  },
  {
    name: 'gives new and unchanged files the attributes that a sync names',
    needs: ['attributes'],
    async run({ storage }) {
      await storage.write('from/a.txt', 'text', { ...ATTRIBUTES, lastModified: LONG_AGO });
      for (const cacheControl of ['no-cache', 'no-store']) {
        const attributes = (path: string): object => ({ cacheControl, metadata: { path } });
        hasFields(await storage.syncDirectory('from', 'to', { attributes }), { copied: 1 });
        hasFields(await storage.statFile('to/a.txt'), { ...ATTRIBUTES, ...attributes('a.txt') });
        hasFields(await storage.syncDirectory('from', 'to', { attributes }), { copied: 0, skipped: 1 });
      }
    },
  },
  {
    name: 'keeps the files of a synced directory whose name changes its case',
    async run({ storage }) {
      await plant(storage, ['from/Photos/a.txt', 'to/photos/a.txt', 'to/photos/extra.txt']);
      await storage.syncDirectory('from', 'to', { delete: true });
      await holds(storage, 'to/Photos/a.txt', 'from/Photos/a.txt');
      assert.equal((await storage.list('to').recursive().toArray()).length, 1);
    },
  },
];
