import { setImmediate as turn } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { StorageError } from '../basics/errors/storage-error.ts';
import { ActiveCall } from '../runtime/calls/active-call.ts';
import { choosePartSize } from './part-size.ts';
import { uploadInParts } from './upload-in-parts.ts';

const limits = { minPartSize: 4, maxPartSize: 64, defaultPartSize: 8, maxParts: 100 };
const newCall = () => new ActiveCall({ timeout: Infinity, stallTimeout: Infinity });

function fakeStore({ putPart, abort, ...changes } = {}) {
  const seen = { parts: [], running: 0, mostRunning: 0, buffers: new Set(), stored: undefined, aborts: [] };
  const session = {
    async putPart(part, signal) {
      seen.mostRunning = Math.max(seen.mostRunning, ++seen.running);
      try {
        for (let wait = 0; wait <= part.number % 3; wait++) await turn();
        await putPart?.(part, signal);
        seen.buffers.add(part.bytes.buffer);
        seen.parts[part.number - 1] = Buffer.from(part.bytes);
      } finally {
        seen.running--;
      }
    },
    async commit(last) {
      seen.stored = Buffer.concat(changes.sequential ? [...seen.parts, last.bytes] : seen.parts);
    },
    async abort(call) {
      seen.aborts.push({ running: seen.running, cancelled: call.signal.aborted });
      abort?.();
    },
  };
  const putWhole = async (bytes) => {
    seen.stored = Buffer.from(bytes);
  };
  return {
    seen,
    uploader: { limits, defaultConcurrency: 3, putWhole, begin: async () => session, ...changes },
  };
}

async function* lending(chunks) {
  const buffer = Buffer.alloc(64);
  for (const chunk of chunks) {
    buffer.set(chunk);
    yield buffer.subarray(0, chunk.length);
    buffer.fill(0xee);
  }
}

test('stores any chunks exactly, with bounded requests and buffers', async () => {
  const chunks = fc.array(fc.uint8Array({ maxLength: 30 }), { maxLength: 20 });
  await fc.assert(
    fc.asyncProperty(chunks, fc.boolean(), fc.boolean(), async (given, sequential, sized) => {
      const whole = Buffer.concat(given);
      const { seen, uploader } = fakeStore({ sequential });
      await uploadInParts(
        uploader,
        { body: lending(given), size: sized ? whole.length : undefined },
        newCall(),
      );
      expect(seen.stored).toEqual(whole);
      expect(seen.parts.length === 0).toBe(whole.length <= 8);
      expect(seen.mostRunning).toBeLessThanOrEqual(sequential ? 1 : 3);
      expect(seen.buffers.size).toBeLessThanOrEqual(sequential ? 2 : 4);
    }),
    { seed: 3, numRuns: 200 },
  );
});

test('a failed part stops the others and a stuck source, then cleans up', async () => {
  const failure = new StorageError('unavailable', 'No.');
  const { seen, uploader } = fakeStore({
    putPart: (part, signal) =>
      new Promise((_, reject) => {
        if (part.number === 2 || signal.aborted) reject(failure);
        signal.addEventListener('abort', () => reject(new Error('stopped')));
      }),
  });
  async function* stuck() {
    yield Buffer.alloc(20);
    await new Promise(() => {});
  }
  await expect(uploadInParts(uploader, { body: stuck() }, newCall())).rejects.toBe(failure);
  expect(seen).toMatchObject({ stored: undefined, aborts: [{ running: 0, cancelled: false }] });
});

test('a cancelled upload reports a clean-up that failed', async () => {
  const call = newCall();
  const { seen, uploader } = fakeStore({
    putPart: () => void call.cancel(new StorageError('aborted', 'Stopped.')),
    abort: () => {
      throw new Error('denied');
    },
  });
  await expect(uploadInParts(uploader, { body: Buffer.alloc(40) }, call)).rejects.toMatchObject({
    code: 'aborted',
    message: expect.stringMatching(/Stopped.*could not be removed.*denied/),
  });
  expect(seen.aborts).toEqual([{ running: 0, cancelled: false }]);
  call.end();
});

test('a stream that outgrows the parts fails clearly', async () => {
  const { seen, uploader } = fakeStore({ limits: { ...limits, maxParts: 2 } });
  const call = newCall();
  await expect(uploadInParts(uploader, { body: lending([Buffer.alloc(17)]) }, call)).rejects.toThrow(
    /Give its size/,
  );
  expect(seen.stored).toBeUndefined();
  call.end();
});

test('the part size follows the limits and a known total', () => {
  expect(choosePartSize(limits, 1, undefined)).toBe(4);
  expect(choosePartSize(limits, 999, undefined)).toBe(64);
  expect(choosePartSize(limits, undefined, 1001)).toBe(11);
  expect(choosePartSize({ ...limits, partSizeStep: 4 }, 9, undefined)).toBe(12);
  expect(() => choosePartSize(limits, undefined, 6401)).toThrow(/at most 6400/);
});
