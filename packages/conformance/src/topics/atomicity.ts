import assert from 'node:assert/strict';
import { createReadStream } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { UnableToReadFile, UnableToWriteFile } from '@larder/file-storage';
import { fails, hasFiles, holds, lacks, lists, sameBytes, together } from '../cases/assertions.ts';
import type { Case } from '../cases/case.ts';
import type { FeatureName } from '../cases/features.ts';
import { followedBy, IN_PARTS, KIB, LARGE, MIB, noise, streamOf } from '../cases/samples.ts';

function survivesFailedSource(name: string, size: number, needs: readonly FeatureName[]): Case {
  return {
    name,
    needs,
    async run({ storage, signal }) {
      await storage.write('a.bin', 'old');
      const cause = new Error('The source broke.');
      const source = followedBy(noise(size), () => Promise.reject(cause));
      const error = await fails(storage.write('a.bin', source, { ...IN_PARTS, signal }), UnableToWriteFile);
      assert.equal(error.cause, cause);
      await holds(storage, 'a.bin', 'old');
      await hasFiles(storage, ['a.bin']);
    },
  };
}

export const atomicity: readonly Case[] = [
  survivesFailedSource('keeps the old file when the source fails', 100 * KIB, ['atomicWrites']),
  survivesFailedSource('keeps the old file when a large source fails', LARGE, ['atomicWrites', 'largeFiles']),
  {
    name: 'keeps the old file when the source is destroyed without an error',
    needs: ['atomicWrites'],
    async run({ storage }) {
      await storage.write('a.txt', 'old');
      const midway = new PassThrough();
      midway.write('new');
      const write = storage.write('a.txt', midway);
      setImmediate(() => midway.destroy());
      await fails(write, UnableToWriteFile);
      await fails(storage.write('a.txt', new PassThrough().destroy()), UnableToWriteFile);
      await holds(storage, 'a.txt', 'old');
    },
  },
  {
    name: 'stores nothing when the source fails before its first byte',
    needs: ['atomicWrites'],
    async run({ storage, scope }) {
      await fails(
        storage.write('a.txt', createReadStream(join(tmpdir(), scope, 'missing'))),
        UnableToWriteFile,
      );
      await lacks(storage, 'a.txt');
    },
  },
  {
    name: 'keeps the old file when the size is wrong',
    needs: ['atomicWrites'],
    async run({ storage }) {
      await storage.write('a.bin', 'old');
      for (const size of [0, 600, 999, 1001]) {
        for (const contents of [noise(1000), streamOf(noise(1000), 300)]) {
          await fails(storage.write('a.bin', contents, { size }), UnableToWriteFile, 'invalid-argument');
        }
      }
      await holds(storage, 'a.bin', 'old');
    },
  },
  {
    name: 'keeps the old file when a large source runs past its size',
    needs: ['atomicWrites', 'largeFiles'],
    async run({ storage, signal }) {
      await storage.write('a.bin', 'old');
      const size = 2 * IN_PARTS.chunkSize;
      const write = storage.write('a.bin', streamOf(noise(size + 1), MIB), { ...IN_PARTS, size, signal });
      await fails(write, UnableToWriteFile, 'invalid-argument');
      await holds(storage, 'a.bin', 'old');
    },
  },
  {
    name: 'shows nothing of a write until it ends',
    needs: ['atomicWrites', 'largeFiles'],
    async run({ storage, signal }) {
      await storage.write('a.bin', 'old');
      const bytes = noise(LARGE);
      const source = followedBy(bytes, async () => {
        await holds(storage, 'a.bin', 'old');
        await lists(storage.list('', { deep: true }), ['a.bin']);
      });
      await storage.write('a.bin', source, { ...IN_PARTS, signal });
      await holds(storage, 'a.bin', bytes);
    },
  },
  {
    name: 'gives readers the whole old file or the whole new one',
    needs: ['atomicWrites'],
    async run({ storage, signal }) {
      const versions = [noise(256 * KIB, 0), noise(256 * KIB, 1)] as const;
      await storage.write('a.bin', versions[0]);
      // A cloud limits how often one name is written.
      const rounds = storage.capabilities.remote ? 5 : 50;
      const write = async (): Promise<void> => {
        for (let count = 0; count < rounds; count += 1) {
          await storage.write('a.bin', streamOf(versions[count % 2 === 0 ? 1 : 0], 32 * KIB), { signal });
        }
      };
      const read = async (): Promise<void> => {
        for (let count = 0; count < 2 * rounds; count += 1) {
          const seen = await storage.readToBuffer('a.bin', { signal });
          assert.ok(
            versions.some((bytes) => bytes.equals(seen)),
            'A reader saw bytes that were no version.',
          );
        }
      };
      await together([write(), read(), read(), read()]);
    },
  },
  {
    name: 'never joins two versions in one stream',
    needs: ['atomicWrites'],
    async run({ storage, signal }) {
      const old = noise(3 * MIB, 1);
      await storage.write('a.bin', old);
      const chunks: Buffer[] = [];
      try {
        for await (const chunk of await storage.read('a.bin', { signal })) {
          if (chunks.push(chunk) === 1) await storage.write('a.bin', noise(3 * MIB, 2));
        }
      } catch (error) {
        // A store may drop the old version under its reader, if it says so.
        if (!(error instanceof UnableToReadFile)) throw error;
        const seen = Buffer.concat(chunks);
        return sameBytes(seen, old.subarray(0, seen.length));
      }
      sameBytes(Buffer.concat(chunks), old);
    },
  },
  {
    name: 'pairs contents with their own attributes when writers race',
    needs: ['atomicWrites', 'attributes'],
    async run({ storage }) {
      const writers = ['a', 'b', 'c', 'd'];
      await together(writers.map((writer) => storage.write('a.txt', writer, { metadata: { writer } })));
      assert.equal((await storage.statFile('a.txt')).metadata.writer, await storage.readToString('a.txt'));
    },
  },
];
