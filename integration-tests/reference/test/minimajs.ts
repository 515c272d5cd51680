import { text } from 'node:stream/consumers';
import {
  atomicWrite,
  checksum,
  compression,
  createDisk,
  createFsDriver,
  createMemoryDriver,
  createProtoDisk,
  DiskFile,
  DiskFileNotFoundError,
  downloadProgress,
  encryption,
  partition,
  restore,
  snapshot,
  storeAs,
  uploadProgress,
} from '@larder/compat/minimajs';
import { FileStorage } from '@larder/file-storage';
import { expect, test } from 'vitest';
import { errorOf, fetchText, folder } from './stores.ts';

const UUID = '[0-9a-f]{8}-[0-9a-f-]{27}';
const photo = () => new File(['hello'], 'photo.jpg', { type: 'image/x-photo' });

async function collect(files) {
  const found = [];
  for await (const file of files) found.push(file);
  return found;
}

export function minimajsCalls(open) {
  test('put takes each kind of data, and get reads it in each way', async () => {
    const disk = createDisk({ driver: await open() });
    const bytes = new TextEncoder().encode('hello');
    const kinds = ['hello', bytes.buffer, new Blob([bytes]), photo(), new Blob([bytes]).stream()];
    for (const data of [...kinds, await disk.put('source', bytes)]) {
      await disk.put('d/a', data);
      const file = await disk.get('d/a');
      expect([await file.text(), await text(file.stream()), await new Response(file).text()]).toEqual(
        Array(3).fill('hello'),
      );
      expect([await file.bytes(), new Uint8Array(await file.arrayBuffer())]).toEqual([bytes, bytes]);
    }
  });

  test('put, get, copy, move, list and metadata describe a file alike', async () => {
    const driver = await open();
    const disk = createDisk({ driver });
    const metadata = { userId: '123', album: 'vacation' };
    const lastModified = new Date('2020-02-03T04:05:06Z');
    const file = await disk.put('uploads/photo.jpg', 'hello', { type: 'image/png', metadata, lastModified });
    const kept = { size: 5, type: 'image/png', metadata };
    const expected = {
      ...kept,
      href: `${driver.rootHref}uploads/photo.jpg`,
      lastModified: Number(lastModified),
    };
    expect(await disk.metadata('uploads/photo.jpg')).toEqual(expected);
    for (const found of [file, await disk.get(file.href), ...(await collect(disk.list('uploads/')))]) {
      expect(found).toBeInstanceOf(DiskFile);
      expect(found).toMatchObject({ ...expected, name: 'photo.jpg' });
    }
    const copy = await disk.copy('uploads/photo.jpg', 'backups/b.jpg');
    expect(copy).toMatchObject({ ...kept, name: 'b.jpg' });
    const moved = await disk.move(copy, 'archive/c.jpg');
    expect(moved).toMatchObject({ ...kept, name: 'c.jpg' });
    expect([await moved.text(), await disk.exists('backups/b.jpg')]).toEqual(['hello', false]);
  });

  test('a plain File is stored under its name, and copy and move store its bytes', async () => {
    const disk = createDisk({ driver: await open() });
    const file = await disk.put(photo(), { metadata: { userId: '1' } });
    expect(file).toMatchObject({ name: 'photo.jpg', type: 'image/x-photo', metadata: { userId: '1' } });
    for (const method of ['copy', 'move']) {
      const stored = await disk[method](
        new File(['BOB'], 'photo.jpg', { type: 'image/x-bob' }),
        `bob/${method}`,
      );
      expect([await stored.text(), stored.type, await file.text()]).toEqual(['BOB', 'image/x-bob', 'hello']);
    }
  });

  test("copy and move carry another disk's file across, and spare its namesake", async () => {
    const [here, there] = [
      createDisk({ driver: await open() }),
      createDisk({ driver: createMemoryDriver() }),
    ];
    for (const [a, b] of [
      [here, there],
      [there, here],
    ]) {
      const file = await a.put('d/x', 'of A', { metadata: { by: 'a' } });
      const namesake = await b.put('d/x', 'of B');
      const [copy, moved] = [await b.copy(file), await b.move(file, 'y')];
      expect(await Promise.all([copy, moved, namesake].map((file) => file.text()))).toEqual([
        'of A',
        'of A',
        'of B',
      ]);
      expect([copy.name, moved.metadata, await a.exists('d/x')]).toEqual(['x', { by: 'a' }, false]);
    }
  });

  test('a snapshot is restored, on its own disk too', async () => {
    const disk = createDisk({ driver: await open() });
    await disk.put('up/é a.txt', 'hello');
    const path = await snapshot(disk, disk);
    await restore(path, disk, disk, { targetPath: 'restored/' });
    expect((await collect(disk)).map((file) => file.name)).toEqual([
      'é a.txt',
      path.slice('snapshots/'.length),
      'é a.txt',
    ]);
    expect(await (await disk.get('restored/up/é a.txt')).text()).toBe('hello');
  });

  test('delete takes a path, a DiskFile or a File, and gives the href', async () => {
    const disk = createDisk({ driver: await open() });
    for (const source of [() => 'photo.jpg', (file) => file, photo]) {
      const file = await disk.put(photo());
      expect([await disk.exists('photo.jpg'), await disk.delete(source(file))]).toEqual([true, file.href]);
      expect(await disk.exists('photo.jpg')).toBe(false);
    }
  });

  test('a missing file is null, or a DiskFileNotFoundError with its href', async () => {
    const disk = createDisk({ driver: await open() });
    const file = await disk.put('a.txt', 'hello');
    await disk.delete(file);
    expect([await disk.get('a.txt'), await disk.metadata('a.txt')]).toEqual([null, null]);
    for (const call of [
      () => file.text(),
      () => text(file.stream()),
      () => disk.copy(file, 'b'),
      () => disk.move('a.txt', 'b'),
    ]) {
      const error = await errorOf(call());
      expect(error).toBeInstanceOf(DiskFileNotFoundError);
      expect(error).toMatchObject({ href: file.href, cause: { code: 'not-found' } });
    }
  });

  test('list takes a prefix and a limit', async () => {
    const disk = createDisk({ driver: await open() });
    const paths = Array.from({ length: 20 }, (_, index) => `uploads/${index % 2}/${index}`).sort();
    await Promise.all([...paths, 'z'].map((path) => disk.put(path, path)));
    const texts = async (...args) =>
      Promise.all((await collect(disk.list(...args))).map((file) => file.text()));
    expect(await texts()).toEqual([...paths, 'z']);
    expect(await texts('uploads/')).toEqual(paths);
    expect(await texts('uploads/', { limit: 3 })).toEqual(paths.slice(0, 3));
    expect(await texts('', { recursive: false })).toEqual(['z']);
  });

  test('url is public, or signed with expiresIn', async () => {
    const disk = createDisk({ driver: await open() });
    await disk.put('a.txt', 'hello');
    expect(await disk.url('a.txt')).toMatch(/^http.*\/a\.txt$/);
    expect(await fetchText(await disk.url('a.txt', { expiresIn: 3600 }))).toBe('hello');
    const response = await fetch(await disk.url('a.txt', { expiresIn: 60, download: 'b.txt' }));
    expect([await response.text(), response.headers.get('content-disposition')]).toEqual([
      'hello',
      'attachment; filename="b.txt"',
    ]);
    expect(await (await disk.get(await disk.url('a.txt'))).text()).toBe('hello');
  });

  test.each([
    [undefined, `/${UUID}\\.jpg$`],
    ['uuid', `/${UUID}\\.jpg$`],
    ['uuid-original', `/${UUID}-photo\\.jpg$`],
    [(file) => `2030/${file.size}-${file.name}`, '/2030/5-photo\\.jpg$'],
    [async (file) => `${await file.text()}.jpg`, '/hello\\.jpg$'],
  ])('storeAs(%s) renames a File, and leaves a path', async (strategy, pattern) => {
    const disk = createDisk({ driver: await open() }, storeAs(strategy));
    const file = await disk.put(photo());
    expect(file.href).toMatch(new RegExp(pattern));
    expect([file.metadata.originalName, await file.text()]).toEqual(['photo.jpg', 'hello']);
    expect((await disk.put('plain.txt', 'x')).name).toBe('plain.txt');
  });

  test('the plugins of the documentation work together, in its order', async () => {
    const plugins = [storeAs('uuid'), partition({ by: 'date' }), atomicWrite(), checksum()];
    const disk = createDisk({ driver: await open() }, ...plugins);
    const { href } = await disk.put(photo());
    expect(href).toMatch(new RegExp(`/\\d{4}/\\d\\d/\\d\\d/${UUID}\\.jpg$`));
    expect(await (await disk.get(href)).text()).toBe('hello');
    expect((await collect(disk.list())).map((file) => file.href)).toEqual([href]);
  });

  test('compression, encryption and progress', async () => {
    const driver = await open();
    const [up, down] = [[], []];
    const progress = [
      uploadProgress((event) => up.push(event)),
      downloadProgress((event) => down.push(event)),
    ];
    const disk = createDisk(
      { driver },
      compression(),
      encryption({ password: 'correct horse battery staple' }),
      ...progress,
    );
    const secret = 'secret '.repeat(1000);
    expect(await (await disk.put('a.txt', secret)).text()).toBe(secret);
    expect(await (await disk.get('a.txt')).text()).toBe(secret);
    const stored = await new FileStorage(driver).readToBuffer('a.txt');
    expect([stored.includes('secret'), stored.length < 1000]).toEqual([false, true]);
    expect([up.at(-1), down.at(-1)]).toMatchObject([{ path: 'a.txt' }, { path: 'a.txt' }]);
  });

  test('createProtoDisk routes by prefix, and moves between drivers', async () => {
    const [local, driver] = [createFsDriver({ root: await folder() }), await open()];
    const disk = createProtoDisk({ protocols: { 'file://': local, 'https://cdn.example.com/': driver } });
    const draft = await disk.put('file://temp/draft.txt', 'hello', { metadata: { a: 'b' } });
    expect([draft.href, await disk.exists('temp/draft.txt')]).toEqual([
      `${local.rootHref}temp/draft.txt`,
      true,
    ]);
    const moved = await disk.move(draft.href, 'https://cdn.example.com/final.txt');
    expect(moved).toMatchObject({ href: `${driver.rootHref}final.txt`, metadata: { a: 'b' } });
    expect([await (await disk.get(moved.href)).text(), await disk.exists(draft.href)]).toEqual([
      'hello',
      false,
    ]);
  });
}
