import { once } from 'node:events';
import { expect, test } from 'vitest';
import { checksum, compression, encryption } from '../index.ts';
import { failsWith, flipBit, KEY, LONG, lent, noise, refusesConfig, rig } from '../test/rig.ts';
import { downloadProgress, uploadProgress } from './progress.ts';

function expectRise(events, field, path, size) {
  const totals = events.map((event) => event[field]);
  expect(totals.length).toBeGreaterThan(2);
  expect(totals).toEqual([...new Set(totals)].sort((a, b) => a - b));
  expect(events.filter((event) => event.path !== path)).toEqual([]);
  expect(events.filter(({ fraction }) => fraction >= 1)).toEqual([
    { path, [field]: size, totalBytes: size, fraction: 1 },
  ]);
}

test('reports plain bytes with the path, beside the caller’s own onProgress', async () => {
  const [up, down, own] = [[], [], []];
  const { storage } = rig([
    uploadProgress((event) => up.push(event)),
    downloadProgress((event) => down.push(event)),
    compression({ level: 1 }),
    encryption({ keys: [KEY] }),
  ]);
  const text = Buffer.from(noise(1_000_000).toString('hex'));
  await storage.scope('s').write('a', text, { chunkSize: 200_000, onProgress: (event) => own.push(event) });
  expectRise(up, 'bytesWritten', 's/a', text.length);
  expect(up.at(-2).fraction).toBeGreaterThan(0.7);
  expect(own).toEqual(up.map(({ path, ...progress }) => progress));
  await storage.readToBuffer('s/a');
  expectRise(down, 'bytesRead', 's/a', text.length);
});

test('names the real path of a write that is staged above it', async () => {
  const events = [];
  const { storage } = rig([checksum(), uploadProgress((event) => events.push(event))]);
  await storage.write('a', lent(noise(LONG)), { chunkSize: 1_000_000 });
  expectRise(events, 'bytesWritten', 'a', LONG);
});

test('ends an empty file and a range with one whole event', async () => {
  const events = [];
  const listener = (event) => events.push(event);
  const { storage, raw } = rig([uploadProgress(listener), downloadProgress(listener)]);
  await raw.write('b', 'text');
  await storage.write('a', '');
  await storage.readToString('a');
  await (await storage.read('b', { range: { start: 1 } })).toArray();
  expect(events).toEqual([
    { path: 'a', bytesWritten: 0, totalBytes: 0, fraction: 1 },
    { path: 'a', bytesRead: 0, totalBytes: 0, fraction: 1 },
    { path: 'b', bytesRead: 3, totalBytes: 3, fraction: 1 },
  ]);
});

test('does not report the end of a transfer that fails', async () => {
  const fractions = [];
  const listener = ({ fraction }) => fractions.push(fraction);
  const { storage, damage } = rig([uploadProgress(listener), downloadProgress(listener), checksum()]);
  await storage.write('a', 'text');
  await damage('a', flipBit(0));
  fractions.length = 0;
  await failsWith(storage.write('a', 'new', { ifNotExists: true }), 'already-exists');
  await failsWith(storage.readToString('a'), 'integrity');
  expect(fractions).not.toContain(1);
});

test("turns a listener's failure into a warning", async () => {
  const warned = once(process, 'warning');
  const { storage } = rig([uploadProgress(() => Promise.reject(new Error('A faulty listener.')))]);
  expect(await storage.write('a', 'text')).toMatchObject({ size: 4 });
  expect((await warned)[0].message).toMatch(/uploadProgress.*faulty listener/);
});

test.each([uploadProgress, downloadProgress])('needs a listener (%#)', (plugin) =>
  refusesConfig(() => plugin({})),
);
