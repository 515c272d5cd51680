import assert from 'node:assert/strict';
import {
  UnableToGetFileSize,
  UnableToGetLastModified,
  UnableToGetMimeType,
  UnableToGetStat,
} from '@larder/file-storage';
import { fails, hasFields, lacks } from '../cases/assertions.ts';
import type { Case } from '../cases/case.ts';

/** S3 refuses a client whose clock is further off than this. */
const CLOCK_SKEW = 15 * 60_000;

export const fileInfo: readonly Case[] = [
  {
    name: 'describes a file',
    async run({ storage }) {
      await storage.write('d/a.txt', 'hello');
      const info = await storage.statFile('d/a.txt');
      hasFields(info, { type: 'file', path: 'd/a.txt', size: 5, mimeType: 'text/plain', metadata: {} });
      assert.ok(Number.isInteger(info.lastModifiedMs), 'The time must be whole milliseconds.');
      assert.ok(Math.abs(info.lastModifiedMs - Date.now()) < CLOCK_SKEW, 'The time must be about now.');
      assert.deepEqual(await storage.stat('d/a.txt'), info);
      assert.equal(await storage.fileExists('d/a.txt'), true);
      assert.equal(await storage.fileSize('d/a.txt'), 5);
      assert.equal(await storage.mimeType('d/a.txt'), 'text/plain');
      assert.equal(await storage.lastModified('d/a.txt'), info.lastModifiedMs);
    },
  },
  {
    name: 'names the operation that found no file',
    async run({ storage }) {
      await lacks(storage, 'a.txt');
      await fails(storage.stat('a.txt'), UnableToGetStat, 'not-found');
      await fails(storage.statFile('a.txt'), UnableToGetStat, 'not-found');
      await fails(storage.fileSize('a.txt'), UnableToGetFileSize, 'not-found');
      await fails(storage.mimeType('a.txt'), UnableToGetMimeType, 'not-found');
      await fails(storage.lastModified('a.txt'), UnableToGetLastModified, 'not-found');
    },
  },
  {
    name: 'gives one etag in write, stat and list',
    async run({ storage }) {
      const { etag } = await storage.write('a.txt', 'hello');
      assert.match(etag, /^[ !#-~]+$/, 'An etag is printable ASCII with no quotes.');
      hasFields(await storage.statFile('a.txt'), { etag });
      hasFields((await storage.list('').toArray())[0] ?? null, { etag });
    },
  },
  {
    name: 'changes the etag when contents of the same size follow at once',
    async run({ storage }) {
      const etags = new Set<string>();
      for (const text of ['a', 'b', 'c', 'd', 'e']) etags.add((await storage.write('a.txt', text)).etag);
      assert.equal(etags.size, 5);
    },
  },
];
