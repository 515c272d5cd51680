import assert from 'node:assert/strict';
import { buffer } from 'node:stream/consumers';
import { UnableToReadFile } from '@larder/file-storage';
import { fails, sameBytes } from '../cases/assertions.ts';
import type { Case } from '../cases/case.ts';
import { IN_PARTS, KIB, LARGE, noise } from '../cases/samples.ts';

export const ranges: readonly Case[] = [
  {
    name: 'reads a range with both ends included, and clamps its end',
    needs: ['ranges'],
    async run({ storage }) {
      await storage.write('a.txt', '0123456789');
      for (const [range, expected] of [
        [{ start: 0, end: 0 }, '0'],
        [{ start: 2, end: 5 }, '2345'],
        [{ start: 0 }, '0123456789'],
        [{ start: 9 }, '9'],
        [{ start: 7, end: 500 }, '789'],
      ] as const) {
        assert.equal(await storage.readToString('a.txt', { range }), expected);
      }
    },
  },
  {
    name: 'reads the last bytes of a file',
    needs: ['ranges'],
    async run({ storage }) {
      await storage.write('a.txt', '0123456789');
      assert.equal(await storage.readToString('a.txt', { range: { suffix: 3 } }), '789');
      assert.equal(await storage.readToString('a.txt', { range: { suffix: 500 } }), '0123456789');
    },
  },
  {
    name: 'streams ranges across block boundaries',
    needs: ['ranges'],
    async run({ storage }) {
      const bytes = noise(200 * KIB);
      await storage.write('a.bin', bytes);
      for (const [start, end] of [
        [65_000, 66_000],
        [64 * KIB, 128 * KIB - 1],
        [1, bytes.length - 2],
      ] as const) {
        const stream = await storage.read('a.bin', { range: { start, end } });
        sameBytes(await buffer(stream), bytes.subarray(start, end + 1));
      }
    },
  },
  {
    name: 'refuses a range that starts at or past the end',
    needs: ['ranges'],
    async run({ storage }) {
      await storage.write('a.txt', '0123456789');
      for (const range of [{ start: 10 }, { start: 11, end: 20 }]) {
        await fails(storage.readToBuffer('a.txt', { range }), UnableToReadFile, 'invalid-range');
      }
      await fails(storage.read('missing.txt', { range: { start: 1 } }), UnableToReadFile, 'not-found');
    },
  },
  {
    name: 'refuses any range of an empty file',
    needs: ['ranges'],
    async run({ storage }) {
      await storage.write('empty', '');
      for (const range of [{ start: 0 }, { start: 0, end: 0 }, { suffix: 1 }]) {
        await fails(storage.readToBuffer('empty', { range }), UnableToReadFile, 'invalid-range');
      }
    },
  },
  {
    name: 'joins parallel ranges in order',
    needs: ['ranges', 'conditionalReads', 'largeFiles'],
    async run({ storage, signal }) {
      const bytes = noise(LARGE);
      await storage.write('a.bin', bytes, { ...IN_PARTS, signal });
      const stream = await storage.read('a.bin', { range: { start: 3 }, concurrency: 4, signal });
      sameBytes(Buffer.concat(await stream.toArray()), bytes.subarray(3));
    },
  },
];
