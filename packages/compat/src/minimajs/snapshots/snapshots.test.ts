import { randomBytes } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { FaultInjector } from '@larder/testing';
import { expect, test } from 'vitest';
import { ZipFile } from 'yazl';
import {
  createDisk,
  createMemoryDriver,
  createProtoDisk,
  DiskAccessError,
  DiskConfigError,
  DiskFileNotFoundError,
  DiskReadError,
  DiskWriteError,
  encryption,
  partition,
  restore,
  snapshot,
} from '../../minimajs.ts';

async function diskWith(files, ...plugins) {
  const disk = createDisk({ driver: createMemoryDriver() }, ...plugins);
  for (const [path, contents] of Object.entries(files)) await disk.put(path, contents);
  return disk;
}

async function filesOf(disk) {
  const files = {};
  for await (const file of disk) files[file.href] = await file.text();
  return files;
}

/** An uncompressed archive whose entries hold `hello`. The ZIP writer refuses some names, so they are patched in. */
async function archiveOf(...names) {
  const zip = new ZipFile();
  const standIns = names.map((name, index) => 'XYZ'[index].repeat(name.length));
  for (const standIn of standIns)
    zip.addBuffer(Buffer.from('hello'), standIn, { compress: false, mtime: new Date(1e12) });
  zip.end();
  const bytes = (await buffer(zip.outputStream)).toString('latin1');
  return Buffer.from(
    names.reduce((all, name, index) => all.replaceAll(standIns[index], name), bytes),
    'latin1',
  );
}

test('a directory is saved under a prefix and through the plugins, and restored elsewhere', async () => {
  const large = randomBytes(300_000).toString('hex');
  const source = await diskWith({ 'up/a': '', 'up/d/b': large, 'upper/c': 'left out' });
  const backups = await diskWith({}, partition({ by: () => 'x' }), encryption({ keys: [randomBytes(32)] }));
  const path = await snapshot(source, backups, { path: 'up/', prefix: 'daily/' });
  expect(path).toMatch(/^daily\/x\/up__\d{4}-[\dT-]+Z\.zip$/);
  const target = await diskWith({});
  await restore(path, backups, target);
  expect(await filesOf(target)).toEqual({ '/up/a': '', '/up/d/b': large });
});

test('files that exist are replaced only with overwrite', async () => {
  const [disk, backups] = [await diskWith({ a: 'old' }), await diskWith({})];
  const path = await snapshot(disk, backups);
  await disk.put('a', 'new');
  await restore(path, backups, disk);
  expect(await filesOf(disk)).toEqual({ '/a': 'new' });
  await restore(path, backups, disk, { overwrite: true });
  expect(await filesOf(disk)).toEqual({ '/a': 'old' });
});

test('the files of several drivers each go back to their own', async () => {
  const open = () =>
    createProtoDisk({
      protocols: {
        'file://': createMemoryDriver({ name: 'a' }),
        's3://b/': createMemoryDriver({ name: 'b' }),
      },
    });
  const [source, target, backups] = [open(), open(), await diskWith({})];
  await source.put('x', 'local');
  await source.put('s3://b/x', 'remote');
  await restore(await snapshot(source, backups), backups, target);
  expect(await filesOf(target)).toEqual({ 'memory://a/x': 'local', 'memory://b/x': 'remote' });
});

test('entries may be named by their hrefs, as minimajs names them', async () => {
  const backups = await diskWith({ zip: await archiveOf('/d/a.txt', 'memory://named/b%20c') });
  const target = createDisk({ driver: createMemoryDriver({ name: 'named' }) });
  await restore('zip', backups, target);
  expect(await filesOf(target)).toEqual({ '/b c': 'hello', '/d/a.txt': 'hello' });
});

test.each([
  ['../outside', {}],
  ['../outside', { targetPath: 'in/here' }],
  ['file:///etc/outside', { overwrite: true }],
])('the entry %s stops a restore before it writes (%o)', async (name, options) => {
  const [backups, target] = [await diskWith({ zip: await archiveOf('harmless', name) }), await diskWith({})];
  await expect(restore('zip', backups, target, options)).rejects.toThrow(DiskAccessError);
  expect(await filesOf(target)).toEqual({});
});

test.each([
  ['cut short', (bytes) => bytes.subarray(0, -30)],
  ['changed', (bytes) => Buffer.from(bytes.toString('latin1').replace('hello', 'jello'), 'latin1')],
])('a snapshot that is %s replaces nothing', async (_, damage) => {
  const [backups, target] = [
    await diskWith({ zip: damage(await archiveOf('the-file')) }),
    await diskWith({ 'the-file': 'kept' }),
  ];
  await expect(restore('zip', backups, target, { overwrite: true })).rejects.toMatchObject({
    cause: { code: 'integrity' },
  });
  expect(await filesOf(target)).toEqual({ '/the-file': 'kept' });
});

test.each([
  ['read', DiskReadError],
  ['write', DiskWriteError],
])('a failed %s fails the snapshot, and leaves none', async (operation, Class) => {
  const faults = new FaultInjector();
  const [source, backups] = [
    await diskWith({ a: randomBytes(300_000), b: '' }, faults.wrap),
    await diskWith({}, faults.wrap),
  ];
  faults.fail({ operation, code: 'permission-denied' });
  await expect(snapshot(source, backups)).rejects.toThrow(Class);
  expect(await filesOf(backups)).toEqual({});
});

test('a signal, an unknown option and a missing snapshot are reported', async () => {
  const disk = await diskWith({ a: 'x' });
  const [aborted, signal] = [{ cause: { code: 'aborted' } }, AbortSignal.abort()];
  await expect(snapshot(disk, disk, { signal })).rejects.toMatchObject(aborted);
  await expect(restore('a', disk, disk, { signal })).rejects.toMatchObject(aborted);
  await expect(snapshot(disk, disk, { compression: 'none' })).rejects.toThrow(DiskConfigError);
  await expect(restore('none', disk)).rejects.toThrow(DiskFileNotFoundError);
});
