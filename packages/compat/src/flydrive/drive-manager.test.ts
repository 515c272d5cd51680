import { AssertionError } from 'node:assert';
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Disk, DriveManager } from '../flydrive.ts';

const memory = () => new InMemoryStorageAdapter();

async function folder() {
  const root = await mkdtemp(join(tmpdir(), 'larder-fakes-'));
  onTestFinished(() => rm(root, { recursive: true, force: true }));
  return root;
}

test('a service is made once, when it is first used, from an adapter or a Disk', () => {
  const own = new Disk(memory(), { visibility: 'public' });
  const services = { a: vi.fn(memory), b: vi.fn(() => own) };
  const drive = new DriveManager({ default: 'a', services });
  expect(drive.use()).toBe(drive.use('a'));
  expect([services.a.mock.calls.length, services.b.mock.calls.length]).toEqual([1, 0]);
  expect(drive.use('b')).toBe(own);
});

test.each([String, pathToFileURL])(
  'a fake stands in for one service until it is restored (%#)',
  async (spell) => {
    const root = await folder();
    const drive = new DriveManager({
      default: 'a',
      services: { a: memory, b: memory },
      fakes: { location: spell(root) },
    });
    const [real, other, fake] = [drive.use(), drive.use('b'), drive.fake()];
    await drive.use().put('d/a.txt', 'x');
    expect([drive.use('b') === other, await real.exists('d/a.txt'), await readdir(root)]).toEqual([
      true,
      false,
      ['a'],
    ]);
    fake.assertExists('d/a.txt');
    fake.assertMissing(['b.txt', 'c.txt']);
    expect(() => fake.assertExists(['d/a.txt', 'b.txt'])).toThrow('should have the file "b.txt"');
    expect(() => fake.assertMissing('d//a.txt')).toThrow(AssertionError);

    fake.clear();
    await fake.put('d/b.txt', 'works again');
    drive.fake().assertMissing('d/b.txt');
    await drive.use().put('c.txt', 'x');
    drive.restore();
    expect([drive.use() === real, await readdir(root)]).toEqual([true, []]);
  },
);

test('disposing of a fake restores the real disk', async () => {
  const drive = new DriveManager({
    default: 'a',
    services: { a: memory },
    fakes: { location: await folder() },
  });
  const real = drive.use();
  drive.fake()[Symbol.dispose]();
  expect(drive.use()).toBe(real);
});

test.each(['.', '..', 'a/..'])('the fake of a service named %j clears only its own files', async (name) => {
  const location = join(await folder(), 'fakes');
  const drive = new DriveManager({ default: 'a', services: {}, fakes: { location } });
  await drive.fake().put('kept', '');
  drive.fake(name).clear();
  expect(await drive.use().exists('kept')).toBe(true);
});

test('a bad set-up says what would work', () => {
  const drive = new DriveManager({ default: 'a', services: { a: memory } });
  expect(() => drive.use('toString')).toThrow('The services are "a"');
  expect(() => drive.fake()).toThrow('fakes: { location }');
  expect(() => new DriveManager({ default: 'a', services: {}, fakes: {} })).toThrow('fakes.location');
  expect(() => new Disk({ putStream() {} })).toThrow('in place of a Flydrive driver');
  expect(() => new Disk(memory(), { urlBuilder: { generateUrl() {} } })).toThrow('generateURL');
});
