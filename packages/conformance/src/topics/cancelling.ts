import assert from 'node:assert/strict';
import { PassThrough } from 'node:stream';
import { StorageError, UnableToReadFile, UnableToWriteFile } from '@larder/file-storage';
import { fails, hasFiles, holds } from '../cases/assertions.ts';
import type { Case } from '../cases/case.ts';
import { followedBy, IN_PARTS, LARGE, MIB, noise } from '../cases/samples.ts';

export const cancelling: readonly Case[] = [
  {
    name: 'does nothing for a signal that is already aborted',
    async run({ storage }) {
      await storage.write('d/a.txt', 'old');
      const options = { signal: AbortSignal.abort() };
      for (const call of [
        () => storage.write('d/a.txt', 'new', options),
        () => storage.read('d/a.txt', options),
        () => storage.stat('d/a.txt', options),
        () => storage.list('d', options).toArray(),
        () => storage.copyFile('d/a.txt', 'b.txt', options),
        () => storage.moveFile('d/a.txt', 'b.txt', options),
        () => storage.deleteFile('d/a.txt', options),
        () => storage.deleteDirectory('d', { abortSignal: options.signal }),
      ]) {
        await fails(call(), StorageError, 'aborted');
      }
      await holds(storage, 'd/a.txt', 'old');
      await hasFiles(storage, ['d/a.txt']);
    },
  },
  {
    name: 'keeps the old file when a large write is aborted',
    needs: ['atomicWrites', 'largeFiles'],
    async run({ storage }) {
      await storage.write('a.bin', 'old');
      const controller = new AbortController();
      const source = followedBy(noise(LARGE), () => controller.abort());
      const write = storage.write('a.bin', source, { ...IN_PARTS, signal: controller.signal });
      await fails(write, UnableToWriteFile, 'aborted');
      await holds(storage, 'a.bin', 'old');
      await hasFiles(storage, ['a.bin']);
    },
  },
  {
    name: 'times out on a source that goes silent, and releases it',
    needs: ['atomicWrites'],
    async run({ storage }) {
      await storage.write('a.txt', 'old');
      for (const options of [{ timeout: 30 }, { stallTimeout: 30 }]) {
        const source = new PassThrough();
        source.write('new');
        const error = await fails(storage.write('a.txt', source, options), UnableToWriteFile, 'timeout');
        assert.equal(error.retryable, true);
        assert.equal(source.destroyed, true, 'The source was not released.');
      }
      await holds(storage, 'a.txt', 'old');
    },
  },
  {
    name: 'ends a read stream with an error when it is aborted',
    async run({ storage }) {
      await storage.write('a.bin', noise(3 * MIB));
      const controller = new AbortController();
      const stream = await storage.read('a.bin', { signal: controller.signal });
      const chunks = stream.toArray();
      controller.abort();
      await fails(chunks, UnableToReadFile, 'aborted');
    },
  },
  {
    // The connection is then on its way back to its pool, where an error on it would have no listener.
    name: 'survives an abort that comes as a small read ends',
    async run({ storage }) {
      await storage.write('a.txt', 'text');
      for (let round = 0; round < 5; round += 1) {
        const [opened, reported] = [new AbortController(), new AbortController()];
        const chunks = (await storage.read('a.txt', { signal: opened.signal })).toArray();
        opened.abort();
        await fails(chunks, UnableToReadFile, 'aborted');
        const options = { signal: reported.signal, onProgress: () => reported.abort() };
        await fails(storage.readToBuffer('a.txt', options), UnableToReadFile, 'aborted');
      }
      await holds(storage, 'a.txt', 'text');
    },
  },
];
