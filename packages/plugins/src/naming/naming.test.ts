import { afterEach, describe, expect, test, vi } from 'vitest';
import { failsWith, refusesConfig, rig, withUrls } from '../test/rig.ts';
import { partition } from './partition.ts';
import { storeAs } from './store-as.ts';

const UUID = '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}';
const upload = (name = 'Straße 1.jpg') => new File(['bytes'], name);
const ESCAPES = ['../other/a', 'a/../../b', '..\\b', '.larder-fs/a', 'a\nb', 'a'.repeat(1020), undefined, 7];

afterEach(() => vi.useRealTimers());

describe('storeAs', () => {
  test.each([
    [undefined, 'Straße 1.jpg', `${UUID}\\.jpg`],
    ['uuid', '.env', UUID],
    ['uuid', 'Dr. Who goes home', UUID],
    ['uuid', 'album/a.tar.gz', `album/${UUID}\\.gz`],
    ['uuid-original', 'Straße 1.jpg', `${UUID}-Straße 1\\.jpg`],
    [async (file) => `/by-size//${file.size}.bin`, 'a.jpg', 'by-size/5\\.bin'],
  ])('%s names %s, inside the scope', async (strategy, name, expected) => {
    const { storage, storedKeys } = rig([storeAs(strategy)]);
    const scope = storage.scope('tenant');
    const { path } = await scope.write(upload(name), { metadata: { owner: 'ada' } });
    expect(path).toMatch(new RegExp(`^${expected}$`));
    expect((await scope.statFile(path)).metadata).toEqual({ owner: 'ada', originalName: name });
    expect(await storedKeys()).toEqual([`tenant/${path}`]);
  });

  test('leaves alone a write to a path, and a name that does not change', async () => {
    expect((await rig([storeAs()]).storage.write('a.jpg', upload())).path).toBe('a.jpg');
    expect((await rig([storeAs((file) => file.name)]).storage.write(upload())).metadata).toEqual({});
  });

  test.each([...ESCAPES, '', '/'])('refuses a bad name (%#)', async (name) => {
    const { storage, storedKeys } = rig([storeAs(() => name)]);
    await failsWith(storage.scope('tenant').write(upload()), 'invalid-path');
    expect(await storedKeys()).toEqual([]);
  });

  test('refuses metadata that leaves no room for the name', () =>
    failsWith(
      rig([storeAs()]).storage.write(upload(), { metadata: { k: 'v'.repeat(1990) } }),
      'too-large',
      /originalName/,
    ));

  test('refuses an unknown strategy', () => refusesConfig(() => storeAs('random')));
});

describe('partition', () => {
  test.each([
    [{ by: 'date' }, '2031/04/08'],
    [{ by: 'date', precision: 'month' }, '2031/04'],
    [{ by: 'date', precision: 'hour' }, '2031/04/08/23'],
    [{ by: 'hash' }, '9f/86'],
    [{ by: 'hash', levels: 3 }, '9f/86/d0'],
    [{ by: 'hash', charsPerLevel: 3 }, '9f8/6d0'],
    [{ by: 'hash', hashOf: 'path' }, '47/86'],
    [
      { by: async ({ mimeType, size, metadata }) => `${metadata.owner}/${mimeType}/${size}/` },
      'ada/text/plain/4',
    ],
  ])('%o goes between the directory and the name', async (options, between) => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2031-04-09T01:30:00+02:00') });
    const { storage, storedKeys } = rig([partition(options)]);
    const written = await storage
      .scope('tenant')
      .write('d/test', 'text', { mimeType: 'text/plain', metadata: { owner: 'ada' } });
    expect(written.path).toBe(`d/${between}/test`);
    expect(await storedKeys()).toEqual([`tenant/${written.path}`]);
  });

  test('takes the name that storeAs gave', async () => {
    const { storage } = rig([storeAs(() => 'test'), partition({ by: 'hash' })]);
    expect((await storage.write(upload())).path).toBe('9f/86/test');
  });

  test('prepares no upload', () =>
    failsWith(rig([partition({ by: 'hash' })], withUrls).storage.prepareUpload('a'), 'unsupported'));

  test('lets ifMatch replace a stored file', async () => {
    const { storage } = rig([partition({ by: 'hash' })]);
    const { path, etag } = await storage.write('a', 'old');
    expect((await storage.write(path, 'new', { ifMatch: etag })).path).toBe(path);
  });

  test('leaves copies and syncs where they were sent, so that a sync settles', async () => {
    const { storage, storedKeys } = rig([partition({ by: 'date' })]);
    const { raw: source } = rig([]);
    await source.write('d/a', 'text');
    expect(await source.syncDirectory('d', 'd', { into: storage, delete: true })).toMatchObject({
      copied: 1,
    });
    expect(await source.syncDirectory('d', 'd', { into: storage, delete: true })).toMatchObject({
      copied: 0,
    });
    await storage.copyFile('d/a', 'b');
    expect((await storedKeys()).filter((key) => !key.endsWith('/'))).toEqual(['b', 'd/a']);
  });

  test.each(ESCAPES)('refuses bad directories (%#)', (between) =>
    failsWith(
      rig([partition({ by: () => between })])
        .storage.scope('tenant')
        .write('a', 'text'),
      'invalid-path',
    ),
  );

  test.each([
    undefined,
    {},
    { by: 'size' },
    { by: 'date', levels: 2 },
    { by: 'hash', precision: 'day' },
    { by: 'hash', levels: 0 },
    { by: 'date', hashOf: 'path' },
  ])('refuses %o', (options) => refusesConfig(() => partition(options)));
});
