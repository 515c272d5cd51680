import { wrapAdapter } from '@larder/file-storage/adapter';
import { describe, expect, test } from 'vitest';
import { checksum, compression } from '../index.ts';
import { expectBytes, failsWith, LONG, lent, noise, refusesConfig, rig } from '../test/rig.ts';

const long = noise(LONG);

describe.each([
  ['larder-checksum', checksum()],
  ['larder-compression', compression({ level: 0 })],
])('%s', (key, plugin) => {
  test('is hidden, and survives new metadata', async () => {
    const { storage, raw } = rig([plugin]);
    expect((await storage.write('a', 'text', { metadata: { x: '1' } })).metadata).toEqual({ x: '1' });
    const mark = (await raw.statFile('a')).metadata[key];
    await storage.copyFile('a', 'b', { metadata: {} });
    await storage.moveFile('b', 'c', { metadata: { y: '2' } });
    expect((await storage.copyFile('c', 'c', { metadata: { z: '3' } })).metadata).toEqual({ z: '3' });
    expect((await raw.statFile('c')).metadata).toEqual({ z: '3', [key]: mark });
    expect(await storage.readToString('c')).toBe('text');
  });

  test("survives a copy beneath a stranger's plugin that makes its own records", async () => {
    const cloning = (inner) =>
      wrapAdapter(inner, { stat: async (...args) => structuredClone(await inner.stat(...args)) });
    const { storage, raw } = rig([cloning, plugin]);
    await storage.write('a', 'text');
    await storage.copyFile('a', 'b');
    expect((await raw.statFile('b')).metadata).toHaveProperty(key);
  });

  test('cannot be forged', async () => {
    const { storage, raw } = rig([plugin]);
    await raw.write('a', 'text');
    const metadata = { [key]: 'gzip:1' };
    await failsWith(storage.write('a', 'new', { metadata }), 'invalid-argument');
    await failsWith(storage.copyFile('a', 'a', { metadata }), 'invalid-argument');
    expect(await storage.readToString('a')).toBe('text');
  });

  test('needs an adapter that keeps metadata', () =>
    refusesConfig(() => rig([plugin], () => ({ capabilities: { attributes: false } })), /metadata/));

  test('costs a short stream one request', async () => {
    const { storage, calls } = rig([plugin]);
    await storage.write('a', lent(noise(300_000)));
    expect(calls).toMatchObject([{ name: 'write', path: 'a' }]);
  });

  describe.each([
    ['moves', () => ({})],
    ['only copies', () => ({ move: undefined })],
    ['has conditions on writes alone', () => ({ capabilities: { conditionalCopies: false } })],
  ])('with a long stream, on a store that %s', (_name, changes) => {
    test('one of two racing writers wins, with its own mark and the etag that stat gives', async () => {
      const { storage, raw, storedKeys } = rig([plugin], changes);
      const { etag } = await storage.write('d/a', 'old');
      const versions = [long, noise(LONG + 5, 1)];
      const options = { ifMatch: etag, lastModified: 1e12, visibility: 'public', cacheControl: 'no-store' };
      const outcomes = await Promise.allSettled(
        versions.map((bytes) => storage.write('d/a', lent(bytes), options)),
      );
      const winner = outcomes.findIndex(({ status }) => status === 'fulfilled');
      expect(outcomes[1 - winner].reason.code).toBe('precondition-failed');
      expect(await storage.statFile('d/a')).toEqual(outcomes[winner].value);
      expect(outcomes[winner].value).toMatchObject({ lastModifiedMs: 1e12, cacheControl: 'no-store' });
      expectBytes(await storage.readToBuffer('d/a'), versions[winner]);
      expect((await raw.statFile('d/a')).metadata).toHaveProperty(key);
      expect(await raw.visibility('d/a')).toBe('public');
      expect(await storedKeys()).toEqual(['d/a']);
    });
  });

  test('shows the old file until the commit, and keeps it if that fails', async () => {
    const seen = [];
    const { storage, storedKeys } = rig([plugin], () => ({
      async move() {
        seen.push(
          await storage.readToString('a'),
          await storage
            .list('', { deep: true })
            .map(({ path }) => path)
            .toArray(),
        );
        throw new Error('The store is down.');
      },
    }));
    await storage.write('a', 'old');
    await failsWith(storage.write('a', lent(long)), 'unknown', /down/);
    expect(seen).toEqual(['old', ['a']]);
    expect(await storage.readToString('a')).toBe('old');
    expect(await storedKeys()).toEqual(['a']);
  });
});

test('sweeps up what was staged over a day ago, and nothing newer', async () => {
  const { storage, memory, storedKeys } = rig([checksum()]);
  const attributes = { mimeType: 'text/plain', metadata: {} };
  for (const [name, hours] of [
    ['dead', 25],
    ['live', 23],
  ]) {
    const request = { attributes, body: Buffer.from(name), lastModifiedMs: Date.now() - hours * 3_600_000 };
    await memory.write(`d/.larder-staging/${name}`, request, { throwIfAborted() {}, keepAlive() {} });
  }
  await storage.write('d/a', lent(long));
  expect(await storedKeys()).toEqual(['d/.larder-staging/live', 'd/a']);
});

test('reports a committed write as a success though its staged file cannot be removed', async () => {
  const { storage } = rig([checksum()], () => ({
    move: undefined,
    delete: () => Promise.reject(new Error('Denied.')),
  }));
  await storage.write('a', lent(long));
  expect(await storage.list('', { deep: true }).toArray()).toMatchObject([{ path: 'a', size: LONG }]);
});
