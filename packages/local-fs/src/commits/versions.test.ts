import { expect, test } from 'vitest';
import { scratchStorage } from '../../test/scratch.ts';
import { intercepting } from '../../test/system-calls.ts';

test.each([undefined, 1e12])('every write has a new etag, with lastModified %s', async (lastModified) => {
  const { storage } = await scratchStorage();
  const etags = new Set();
  for (let count = 0; count < 200; count += 1) {
    etags.add((await storage.write('a.txt', 'same', { lastModified })).etag);
    if (count % 3 === 0) await storage.deleteFile('a.txt');
  }
  expect(etags.size).toBe(200);
});

test.each([0, 1, 999, 1_700_000_000_001, 1_700_000_000_999, 4_000_000_000_123])(
  'keeps the time %d to the millisecond, through a move too',
  async (lastModified) => {
    const { storage } = await scratchStorage();
    const written = await storage.write('a.txt', 'text', { lastModified });
    expect(written.lastModifiedMs).toBe(lastModified);
    expect(await storage.statFile('a.txt')).toEqual(written);
    await storage.moveFile('a.txt', 'b.txt', { lastModified });
    expect((await storage.statFile('b.txt')).lastModifiedMs).toBe(lastModified);
  },
);

test('a disk that keeps whole seconds still gives the exact time back', async () => {
  const { storage } = await scratchStorage();
  const roundTimes = (name, args) => {
    if (name === 'futimes') args.splice(1, 2, Math.floor(args[1]), Math.floor(args[2]));
  };
  const lastModified = 1_700_000_000_123;
  await intercepting(roundTimes, async () => {
    await storage.write('a.txt', 'text', { lastModified });
    expect((await storage.statFile('a.txt')).lastModifiedMs).toBe(lastModified);
    await storage.moveFile('a.txt', 'b.txt', { lastModified });
    expect((await storage.statFile('b.txt')).lastModifiedMs).toBe(lastModified);
  });
});
