import assert from 'node:assert/strict';
import type { WriteProgress } from '@larder/file-storage';
import { hasFields, hasFiles, holds } from '../cases/assertions.ts';
import type { Case } from '../cases/case.ts';
import { IN_PARTS, KIB, LARGE, noise, streamOf } from '../cases/samples.ts';

function risesTo(totals: readonly number[], size: number): void {
  assert.deepEqual(
    totals,
    totals.toSorted((a, b) => a - b),
    'The totals went back.',
  );
  assert.equal(totals.at(-1), size);
}

export const progress: readonly Case[] = [
  {
    name: 'ends the progress of a small write at its size',
    async run({ storage }) {
      for (const size of [0, 1000]) {
        const events: WriteProgress[] = [];
        await storage.write(`${size}.bin`, noise(size), { onProgress: (event) => events.push(event) });
        hasFields(events.at(-1) ?? {}, { bytesWritten: size, totalBytes: size, fraction: 1 });
      }
    },
  },
  {
    name: 'reports rising totals for a stream of unknown length',
    needs: ['largeFiles'],
    async run({ storage, signal }) {
      const totals: number[] = [];
      const onProgress = ({ bytesWritten }: WriteProgress): void => void totals.push(bytesWritten);
      await storage.write('a.bin', streamOf(noise(LARGE)), { ...IN_PARTS, onProgress, signal });
      risesTo(totals, LARGE);
    },
  },
  {
    name: 'yields the last event of a chunked write once the file is in place',
    needs: ['largeFiles'],
    async run({ storage, signal }) {
      const bytes = noise(LARGE);
      const totals: number[] = [];
      const options = { ...IN_PARTS, size: LARGE, signal };
      for await (const event of storage.writeChunked('a.bin', streamOf(bytes), options)) {
        totals.push(event.bytesWritten);
        assert.equal(event.totalBytes, LARGE);
        if (event.fraction === 1) await holds(storage, 'a.bin', bytes);
      }
      risesTo(totals, LARGE);
      assert.equal(await storage.fileSize('a.bin'), LARGE);
    },
  },
  {
    name: 'stores nothing when a chunked write is left early',
    needs: ['atomicWrites', 'largeFiles'],
    async run({ storage, signal }) {
      await storage.write('a.bin', 'old');
      const bytes = noise(LARGE);
      let isComplete = false;
      for await (const event of storage.writeChunked('a.bin', bytes, { ...IN_PARTS, signal })) {
        // An adapter that acknowledges no parts has only the last event.
        isComplete = event.fraction === 1;
        if (!isComplete) await holds(storage, 'a.bin', 'old');
        break;
      }
      await holds(storage, 'a.bin', isComplete ? bytes : 'old');
      await hasFiles(storage, ['a.bin']);
    },
  },
  {
    name: 'reports rising totals for a read',
    async run({ storage }) {
      await storage.write('a.bin', noise(300 * KIB));
      const totals: number[] = [];
      await storage.readToBuffer('a.bin', { onProgress: ({ bytesRead }) => totals.push(bytesRead) });
      risesTo(totals, 300 * KIB);
    },
  },
];
