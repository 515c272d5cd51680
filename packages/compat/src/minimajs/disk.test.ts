import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { StorageError } from '@larder/file-storage';
import { wrapAdapter } from '@larder/file-storage/adapter';
import { FaultInjector } from '@larder/testing';
import { expect, onTestFinished, test } from 'vitest';
import * as minimajs from '../minimajs.ts';

const { createDisk, createFsDriver, createMemoryDriver, createProtoDisk, DiskConfigError, DiskError } =
  minimajs;

test('the memory driver has slashed hrefs, and clears', async () => {
  const driver = createMemoryDriver();
  const disk = createDisk({ driver });
  const file = await disk.put('path/to/a b.jpg', 'x');
  expect([file.href, file instanceof File, await disk.exists(file.href)]).toEqual([
    '/path/to/a b.jpg',
    true,
    true,
  ]);
  driver.clear();
  expect(await disk.exists(file.href)).toBe(false);
});

test('the filesystem driver takes root and publicUrl', async () => {
  const root = await mkdtemp(join(tmpdir(), 'larder-compat-'));
  onTestFinished(() => rm(root, { recursive: true }));
  const disk = createDisk({ driver: createFsDriver({ root, publicUrl: 'https://cdn.example.com' }) });
  expect((await disk.put('avatar.jpg', 'x')).href).toBe(pathToFileURL(join(root, 'avatar.jpg')).href);
  expect(await disk.url('avatar.jpg')).toBe('https://cdn.example.com/avatar.jpg');
  await expect(disk.url('avatar.jpg', { expiresIn: 60 })).rejects.toThrow(minimajs.DiskUrlError);
  await expect(disk.get(pathToFileURL(`${root}-other/avatar.jpg`).href)).rejects.toThrow(
    minimajs.DiskReadError,
  );
});

test.each([
  ['DiskWriteError', (disk) => disk.put('a', '')],
  ['DiskWriteError', (disk) => disk.put(new File([], 'a'))],
  ['DiskReadError', (disk) => disk.get('a')],
  ['DiskReadError', (_, file) => file.text()],
  ['DiskReadError', (_, file) => file.stream().getReader().read()],
  ['DiskCopyError', (disk) => disk.copy('a', 'b')],
  ['DiskMoveError', (disk, file) => disk.move(file, 'b')],
  ['DiskDeleteError', (disk) => disk.delete('a')],
  ['DiskUrlError', (disk) => disk.url('a')],
  ['DiskMetadataError', (disk) => disk.metadata('a')],
  ['DiskMetadataError', (disk) => disk.exists('a')],
])('%s has the href, and the Larder error as its cause (%#)', async (name, call) => {
  const faults = new FaultInjector();
  const disk = createDisk({ driver: createMemoryDriver({ publicUrl: '/files' }) }, faults.wrap);
  const file = await disk.put('a', 'x');
  faults.fail({ code: 'permission-denied' });
  const error = await call(disk, file).catch((thrown) => thrown);
  expect([error, error, error.cause]).toEqual(
    [Reflect.get(minimajs, name), DiskError, StorageError].map((Class) => expect.any(Class)),
  );
  expect(error).toMatchObject({ name, href: '/a', cause: { code: 'permission-denied' } });
});

test.each([
  () => createDisk(),
  () => createDisk({ driver: {} }),
  () => createDisk({ driver: createMemoryDriver(), plugins: [] }),
  () => createDisk({ driver: createMemoryDriver() }, 'checksum'),
  () => createFsDriver({}),
  () => createProtoDisk({ protocols: {} }),
  () => createProtoDisk({ protocols: { s3: createMemoryDriver() } }),
  () => createProtoDisk({ protocols: { 's3://': createMemoryDriver() }, defaultProtocol: 'gs://' }),
])('a bad set-up is a DiskConfigError (%#)', (build) => {
  expect(build).toThrow(DiskConfigError);
});

test('a DiskFile never gives other bytes than those it describes', async () => {
  const disk = createDisk({ driver: createMemoryDriver() });
  const file = await disk.put('a', 'one');
  expect(() => file.slice(0, 1)).toThrow(minimajs.DiskReadError);
  expect(() => new Blob([file])).toThrow('Pass its stream()');
  expect(inspect(file)).toContain("href: '/a'");
  await disk.put('a', 'three');
  await expect(file.text()).rejects.toMatchObject({ cause: { code: 'precondition-failed' } });
});

test('a DiskFile can be sent in a form', async () => {
  const form = new FormData();
  form.append('file', await createDisk({ driver: createMemoryDriver() }).put('a.txt', 'hello'));
  expect(await (await new Response(form).formData()).get('file').text()).toBe('hello');
});

test('the name of an upload cannot choose the store', async () => {
  const protocols = { 'file://': createMemoryDriver(), 's3://private/': createMemoryDriver() };
  const disk = createProtoDisk({ protocols });
  await disk.put('s3://private/a', 'kept');
  await disk.delete(await disk.put(new File(['x'], 's3://private/a')));
  await disk.delete(new File([], 's3://private/a'));
  expect(await (await disk.get('s3://private/a')).text()).toBe('kept');
});

test('under a bare scheme a bucket answers to its own name only', async () => {
  const bucket = wrapAdapter(createMemoryDriver(), {
    rootHref: 's3://images/',
    capabilities: { remote: true },
  });
  const disk = createProtoDisk({ protocols: { 's3://': bucket }, defaultProtocol: 's3://' });
  await disk.put('s3://images/a.jpg', 'x');
  expect(await disk.exists('a.jpg')).toBe(true);
  let cancelled = false;
  const stream = new ReadableStream({ cancel: () => (cancelled = true) });
  await expect(disk.put('s3://videos/a.jpg', stream)).rejects.toThrow(minimajs.DiskWriteError);
  expect(cancelled).toBe(true);
});
