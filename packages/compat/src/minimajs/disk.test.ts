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
  () => createDisk({ driver: createMemoryDriver(), hooks: {} }),
  () => createDisk({ driver: createMemoryDriver() }).hook('put', () => {}),
  () => createDisk({ driver: createMemoryDriver() }).watch('*'),
  () => new minimajs.DiskFile('a', {}),
  () => createFsDriver({}),
  () => createFsDriver({ root: '.', sidecarMetadata: true }),
  () => minimajs.createS3Driver({ region: 'us-east-1' }),
  () => minimajs.createS3Driver({ bucket: 'b', acl: 'public-read-write' }),
  () => minimajs.createAzureBlobDriver({ container: 'files' }),
  () => createProtoDisk({ protocols: { 'file://': createFsDriver({ root: 'a' }) }, basePath: 'ab' }),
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

test.each([
  ['get', 'a'],
  ['exists', 'a'],
  ['metadata', 'a'],
  ['delete', 'a'],
  ['url', 'a'],
  ['put', 'a', 'new'],
  ['copy', 'a', 'b'],
  ['move', 'a', 'b'],
  ['move', new File([], 'c'), 'a'],
  ['list', ''],
])('%s honours a signal and refuses an unknown option (%#)', async (method, ...args) => {
  const disk = createDisk({ driver: createMemoryDriver({ publicUrl: '/files' }) });
  const file = await disk.put('a', 'x');
  const call = (options) =>
    method === 'list' ? disk.list('', options).next() : disk[method](...args, options);
  await expect(call({ signal: AbortSignal.abort() })).rejects.toMatchObject({ cause: { code: 'aborted' } });
  await expect(call({ sginal: 1 })).rejects.toThrow('no option "sginal"');
  expect(await file.text()).toBe('x');
});

test('a move within a disk needs a target', async () => {
  const disk = createDisk({ driver: createMemoryDriver() });
  const file = await disk.put('d/a', 'x');
  for (const source of [file, 'd/a']) await expect(disk.move(source)).rejects.toThrow(minimajs.DiskMoveError);
  expect(await file.text()).toBe('x');
});

test('a move between two disks on one driver never loses the file', async () => {
  const driver = createMemoryDriver();
  const moved = await createDisk({ driver }).move(await createDisk({ driver }).put('a', 'x'));
  expect(await moved.text()).toBe('x');
});

test("a move between disks goes through each one's plugins", async () => {
  const secret = createDisk({ driver: createMemoryDriver() }, minimajs.compression());
  const plain = createDisk({ driver: createMemoryDriver() });
  const text = 'hello '.repeat(1000);
  expect(await (await plain.move(await secret.put('a.txt', text))).text()).toBe(text);
});

test('leaving the root is a DiskAccessError, and an existing file a DiskFileExistsError', async () => {
  const { DiskAccessError, DiskFileExistsError, DiskWriteError } = minimajs;
  const disk = createDisk({ driver: createMemoryDriver() });
  await disk.put('a', 'x');
  const classesOf = (call) =>
    call.catch((error) =>
      [DiskWriteError, DiskAccessError, DiskFileExistsError].filter((Class) => error instanceof Class),
    );
  expect(await classesOf(disk.put('../a', ''))).toEqual([DiskWriteError, DiskAccessError]);
  expect(await classesOf(disk.copy('file:///etc/a', 'b'))).toEqual([DiskAccessError]);
  expect(await classesOf(disk.put('a', '', { ifNotExists: true }))).toEqual([
    DiskWriteError,
    DiskFileExistsError,
  ]);
  expect(await classesOf(disk.put('a\0', ''))).toEqual([DiskWriteError]);
});

test('plain paths start at basePath, and cannot leave it', async () => {
  const root = await mkdtemp(join(tmpdir(), 'larder-compat-'));
  onTestFinished(() => rm(root, { recursive: true }));
  const protocols = { 'file://': createFsDriver({ root }), 'mem://': createMemoryDriver({ name: 'm' }) };
  const local = createProtoDisk(
    { protocols, basePath: join(root, 'a b') },
    minimajs.storeAs(() => 'named'),
  );
  const hrefs = [await local.put('x', ''), await local.put(new File([], 'y'))].map(({ href }) => href);
  expect(hrefs).toEqual(['x', 'named'].map((name) => pathToFileURL(join(root, 'a b', name)).href));
  await expect(local.put('../x', '')).rejects.toThrow(minimajs.DiskAccessError);
  await expect(local.put(new File([], '../x'))).rejects.toThrow(minimajs.DiskAccessError);

  const other = createProtoDisk({ protocols, defaultProtocol: 'mem://', basePath: 'base' });
  expect((await other.put('/x', '')).href).toBe('memory://m/base/x');
  const all = [];
  for await (const { href } of other) all.push(href);
  expect(all).toEqual([...hrefs.toReversed(), 'memory://m/base/x']);
});

test('with no default protocol, a listing and its limit span the drivers', async () => {
  const disk = createProtoDisk({
    protocols: { 'a://': createMemoryDriver(), 'b://': createMemoryDriver(), 'c://': createMemoryDriver() },
  });
  for (const href of ['a://1', 'b://2', 'b://3', 'c://4']) await disk.put(href, '');
  const names = [];
  for await (const { name } of disk.list('', { limit: 2 })) names.push(name);
  expect(names).toEqual(['1', '2']);
});

test('a temporary disk keeps its files in the temporary directory', async () => {
  const disk = minimajs.createTempDisk();
  const file = await disk.put(`larder-${crypto.randomUUID()}.txt`, 'x');
  expect(await disk.delete(file)).toBe(pathToFileURL(join(tmpdir(), file.name)).href);
});
