import { randomBytes } from 'node:crypto';
import { cp, mkdtemp, open, readdir, rm, utimes, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FileStorage } from '@larder/file-storage';
import { LocalStorageAdapter } from '@larder/local-fs';
import { checksum, compression, encryption } from '@larder/plugins';
import { afterAll, expect, test } from 'vitest';
import { keys } from './test/stacks.ts';

const folder = await mkdtemp(join(tmpdir(), 'larder-plugins-'));
afterAll(() => rm(folder, { recursive: true, force: true }));

const at = (name, ...plugins) => new FileStorage(new LocalStorageAdapter(join(folder, name)), { plugins });
/** Long enough to be staged. */
const long = randomBytes(8 * 1024 * 1024 + 1);

async function* streamOf(...chunks) {
  yield* chunks;
}

test('raises no alarm while staged and plain writes race with reads, and leaves nothing staged', async () => {
  const storage = at('race', checksum({ required: true }));
  await storage.write('a', 'first');
  let isWriting = true;
  const writing = Promise.all([
    ...['x', 'y', 'z'].map((end) => storage.write('a', streamOf(long, end))),
    storage.write('a', 'short'),
  ]).finally(() => {
    isWriting = false;
  });
  while (isWriting) expect([5, long.length + 1]).toContain((await storage.readToBuffer('a')).length);
  await writing;
  expect((await readdir(join(folder, 'race'))).sort()).toEqual(['.larder-fs', 'a']);
});

test('opens a root that was copied as plain files', async () => {
  const plugins = [compression({ level: 0 }), encryption({ keys }), checksum({ required: true })];
  await at('original', ...plugins).write('d/a', streamOf(long));
  await cp(join(folder, 'original'), join(folder, 'copy'), { recursive: true });
  expect((await at('copy', ...plugins).readToBuffer('d/a')).equals(long)).toBe(true);
});

const DAMAGED = { code: 'integrity' };

test.each(['new', 'new text', ''])("finds another program's edit to %j, also after a move", async (text) => {
  const name = `edited-${text.length}`;
  const storage = at(name, checksum());
  await storage.write('a.txt', 'old text', { mimeType: 'a/b', metadata: { owner: 'ada' } });
  await writeFile(join(folder, name, 'a.txt'), text);
  await expect(storage.readToString('a.txt')).rejects.toMatchObject(DAMAGED);
  const { mimeType, metadata } = await storage.statFile('a.txt');
  expect([mimeType, metadata]).toEqual(['text/plain', {}]);
  await storage.moveFile('a.txt', 'b.txt');
  await expect(storage.readToString('b.txt')).rejects.toMatchObject(DAMAGED);
  expect(await at(name).readToString('b.txt')).toBe(text);
});

test('raises no alarm for a touch, or a write by a storage without the plugin', async () => {
  const storage = at('overwritten', checksum());
  await storage.write('a', 'old');
  await utimes(join(folder, 'overwritten/a'), 1e9, 1e9);
  expect(await storage.readToString('a')).toBe('old');
  await at('overwritten').write('a', 'new');
  expect(await storage.readToString('a')).toBe('new');
});

test('never gives compressed bytes for the file, once its sidecar is lost', async () => {
  const storage = at('stripped', compression(), encryption({ keys }));
  await storage.write('a', 'text');
  await rm(join(folder, 'stripped/.larder-fs'), { recursive: true });
  await expect(storage.readToString('a')).rejects.toMatchObject(DAMAGED);
});

test('finds a bit that flips with no change of time', async () => {
  const storage = at('decay', checksum());
  const lastModified = new Date(1e12);
  await storage.write('a', 'text', { lastModified });
  const path = join(folder, 'decay/a');
  const file = await open(path, 'r+');
  const { mtimeMs } = await file.stat();
  await file.write('u', 0);
  await file.close();
  // The extra quarter of a microsecond keeps the time from being rounded down.
  await utimes(path, new Date(), mtimeMs / 1000 + 0.25e-6);
  await expect(storage.readToString('a')).rejects.toMatchObject({ code: 'integrity' });
});
