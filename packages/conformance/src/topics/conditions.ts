import assert from 'node:assert/strict';
import {
  type FileStorage,
  UnableToCopyFile,
  UnableToDeleteFile,
  UnableToMoveFile,
  UnableToReadFile,
  UnableToWriteFile,
  type WriteOptions,
} from '@larder/file-storage';
import { fails, holds, lacks, together } from '../cases/assertions.ts';
import type { Case } from '../cases/case.ts';
import { followedBy, IN_PARTS, LARGE, noise, plant } from '../cases/samples.ts';

/** Leaves `new` in the file, and gives the etags of the version before and of this one. */
async function twoVersions(storage: FileStorage, path: string): Promise<{ stale: string; current: string }> {
  const stale = (await storage.write(path, 'old')).etag;
  return { stale, current: (await storage.write(path, 'new')).etag };
}

async function oneWins(
  storage: FileStorage,
  condition: WriteOptions,
  code: 'already-exists' | 'precondition-failed',
): Promise<void> {
  const writes = Array.from({ length: 8 }, (_, index) =>
    storage.write('a.txt', `writer ${index}`, condition),
  );
  const won = (await Promise.allSettled(writes)).map(({ status }) => status === 'fulfilled');
  assert.equal(won.filter(Boolean).length, 1, `${won.filter(Boolean).length} racing writers won, not one.`);
  await together(
    writes.filter((_, index) => !won[index]).map((write) => fails(write, UnableToWriteFile, code)),
  );
  await holds(storage, 'a.txt', `writer ${won.indexOf(true)}`);
}

export const conditions: readonly Case[] = [
  {
    name: 'writes with ifNotExists only where there is no file',
    needs: ['writeIfNotExists'],
    async run({ storage }) {
      await storage.write('a.txt', 'first', { ifNotExists: true });
      for (const contents of ['second', 'first', '']) {
        await fails(
          storage.write('a.txt', contents, { ifNotExists: true }),
          UnableToWriteFile,
          'already-exists',
        );
      }
      await holds(storage, 'a.txt', 'first');
      await storage.deleteFile('a.txt');
      await storage.write('a.txt', 'third', { ifNotExists: true });
      await holds(storage, 'a.txt', 'third');
    },
  },
  {
    name: 'writes with ifMatch only over that version',
    needs: ['writeIfMatch'],
    async run({ storage }) {
      const { stale, current } = await twoVersions(storage, 'a.txt');
      for (const ifMatch of [stale, 'no-such-etag']) {
        await fails(storage.write('a.txt', 'lost', { ifMatch }), UnableToWriteFile, 'precondition-failed');
      }
      await holds(storage, 'a.txt', 'new');
      await storage.write('a.txt', 'newer', { ifMatch: `"${current}"` });
      await holds(storage, 'a.txt', 'newer');
    },
  },
  {
    name: 'fails ifMatch on a write where there is no file',
    needs: ['writeIfMatch'],
    async run({ storage }) {
      const { etag } = await storage.write('a.txt', 'old');
      await storage.deleteFile('a.txt');
      await fails(storage.write('a.txt', 'new', { ifMatch: etag }), UnableToWriteFile, 'precondition-failed');
      await lacks(storage, 'a.txt');
    },
  },
  {
    name: 'lets one of racing ifNotExists writers win',
    needs: ['writeIfNotExists'],
    run: ({ storage }) => oneWins(storage, { ifNotExists: true }, 'already-exists'),
  },
  {
    name: 'lets one of racing ifMatch writers win',
    needs: ['writeIfMatch'],
    async run({ storage }) {
      const { etag } = await storage.write('a.txt', 'old');
      await oneWins(storage, { ifMatch: etag }, 'precondition-failed');
    },
  },
  {
    name: 'checks ifNotExists when a large write commits',
    needs: ['writeIfNotExists', 'largeFiles', 'largeConditionalWrites'],
    async run({ storage, signal }) {
      const source = followedBy(noise(LARGE), () => storage.write('a.bin', 'rival'));
      const write = storage.write('a.bin', source, { ...IN_PARTS, ifNotExists: true, signal });
      await fails(write, UnableToWriteFile, 'already-exists');
      await holds(storage, 'a.bin', 'rival');
    },
  },
  {
    name: 'checks ifMatch when a large write commits',
    needs: ['writeIfMatch', 'largeFiles', 'largeConditionalWrites'],
    async run({ storage, signal }) {
      const bytes = noise(LARGE);
      const old = await storage.write('a.bin', 'old');
      const { etag } = await storage.write('a.bin', bytes, { ...IN_PARTS, ifMatch: old.etag, signal });
      const source = followedBy(bytes, () => storage.write('a.bin', 'rival', { ifMatch: etag }));
      const write = storage.write('a.bin', source, { ...IN_PARTS, ifMatch: etag, signal });
      await fails(write, UnableToWriteFile, 'precondition-failed');
      await holds(storage, 'a.bin', 'rival');
    },
  },
  {
    name: 'reads with ifMatch only that version',
    needs: ['conditionalReads'],
    async run({ storage }) {
      const { stale, current } = await twoVersions(storage, 'a.txt');
      assert.equal(await storage.readToString('a.txt', { ifMatch: current }), 'new');
      await fails(storage.read('a.txt', { ifMatch: stale }), UnableToReadFile, 'precondition-failed');
      await fails(storage.read('missing.txt', { ifMatch: stale }), UnableToReadFile, 'not-found');
    },
  },
  {
    name: 'reads with ifNoneMatch only another version',
    needs: ['conditionalReads'],
    async run({ storage }) {
      const { stale, current } = await twoVersions(storage, 'a.txt');
      assert.equal(await storage.readToString('a.txt', { ifNoneMatch: stale }), 'new');
      await fails(storage.read('a.txt', { ifNoneMatch: current }), UnableToReadFile, 'not-modified');
    },
  },
  {
    name: 'copies and moves with ifNotExists only where there is no file',
    needs: ['writeIfNotExists'],
    async run({ storage }) {
      await plant(storage, ['from.txt', 'taken.txt']);
      const options = { ifNotExists: true };
      await fails(storage.copyFile('from.txt', 'taken.txt', options), UnableToCopyFile, 'already-exists');
      await fails(storage.moveFile('from.txt', 'taken.txt', options), UnableToMoveFile, 'already-exists');
      await holds(storage, 'taken.txt', 'taken.txt');
      await storage.moveFile('from.txt', 'free.txt', options);
      await holds(storage, 'free.txt', 'from.txt');
    },
  },
  {
    name: 'copies and moves with ifMatch only over that version',
    needs: ['writeIfMatch'],
    async run({ storage }) {
      await plant(storage, ['from.txt']);
      const { stale, current } = await twoVersions(storage, 'to.txt');
      const options = { ifMatch: stale };
      await fails(storage.copyFile('from.txt', 'to.txt', options), UnableToCopyFile, 'precondition-failed');
      await fails(storage.moveFile('from.txt', 'to.txt', options), UnableToMoveFile, 'precondition-failed');
      await holds(storage, 'to.txt', 'new');
      await storage.copyFile('from.txt', 'to.txt', { ifMatch: current });
      await holds(storage, 'to.txt', 'from.txt');
    },
  },
  {
    name: 'deletes with ifMatch only that version',
    needs: ['conditionalDeletes'],
    async run({ storage }) {
      const { stale, current } = await twoVersions(storage, 'a.txt');
      await fails(storage.deleteFile('a.txt', { ifMatch: stale }), UnableToDeleteFile, 'precondition-failed');
      await holds(storage, 'a.txt', 'new');
      await storage.deleteFile('a.txt', { ifMatch: current });
      await lacks(storage, 'a.txt');
    },
  },
];
