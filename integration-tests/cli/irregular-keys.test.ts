import { FileStorage, verbatimPathNormalizer } from '@larder/file-storage';
import { expect, test } from 'vitest';
import { gcs } from '../src/clouds/gcs.ts';
import { describeService } from '../src/servers/describe-service.ts';
import { bucketOn, jsonLines, workspace } from './test/larder.ts';

describeService('gcs', 'keys that other tools wrote', (service) => {
  const IRREGULAR = { 'logs//today': 'doubled', 'logs/..\\important': 'backslash' };
  const REGULAR = { important: 'important', 'logs/today': 'today' };

  async function setUp(stored = { ...IRREGULAR, ...REGULAR }) {
    const bucket = await bucketOn(gcs, service);
    const storage = new FileStorage(bucket.adapter, { pathNormalizer: verbatimPathNormalizer });
    for (const [key, text] of Object.entries(stored)) await storage.write(key, text);
    const keys = async () =>
      (await storage.list('', { deep: true }).toArray())
        .filter(({ isFile }) => isFile)
        .map(({ path }) => path)
        .sort();
    return { ...(await workspace({}, bucket.env)), ...bucket, keys };
  }

  test('a listed name that is given back never reaches another file', async () => {
    const { larder, url, keys, put } = await setUp();
    const before = await keys();
    const listed = jsonLines((await larder('ls', '-r', '--json', url())).out).map(({ path }) => path);
    expect(listed).toEqual(expect.arrayContaining(Object.keys(IRREGULAR)));
    await put({ 'empty/': '' });
    for (const line of [
      ['rm', url('logs//today')],
      ['rm', '-r', url('logs//')],
      ['rm', url('logs/..\\important')],
      ['mv', url('logs//today'), 'moved'],
      ['sync', '--delete', 'empty', url('logs//')],
    ]) {
      expect((await larder(...line)).err, line.join(' ')).toMatch(/is ambiguous|backslash/);
    }
    expect(await keys()).toEqual(before);
  });

  test('a doubled slash is one slash where no key has it', async () => {
    const { larder, url } = await setUp(REGULAR);
    expect((await larder('cat', url('/logs//today'))).out).toBe('today');
  });

  test('mv and sync name what they leave out, and rm -r deletes just the directory', async () => {
    const { larder, url, keys, tree } = await setUp();
    for (const line of [
      ['sync', url('logs'), 'synced'],
      ['mv', url('logs'), 'moved'],
    ]) {
      const { code, err } = await larder('--json', ...line);
      expect([code, jsonLines(err).map(({ type }) => type)]).toEqual([4, ['left-out', 'left-out']]);
    }
    expect(await tree()).toEqual({ 'synced/today': 'today', 'moved/today': 'today' });
    expect((await larder('rm', '-r', url('logs'))).code).toBe(0);
    expect(await keys()).toEqual(['important']);
  });

  test('sync --delete names the keys that it cannot delete', async () => {
    const { larder, url, put } = await setUp();
    await put({ 'empty/': '' });
    const { code, err } = await larder('sync', '--delete', 'empty', url('logs'));
    expect([code, err]).toEqual([4, expect.stringContaining('/logs//today')]);
  });
});
