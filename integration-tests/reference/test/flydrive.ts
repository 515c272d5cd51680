import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { pathToFileURL } from 'node:url';
import { Disk, DriveDirectory, DriveFile, errors } from '@larder/compat/flydrive';
import { FileStorage } from '@larder/file-storage';
import { expect, test } from 'vitest';
import { errorOf, fetchText, folder } from './stores.ts';

const names = ({ objects }) => Array.from(objects, (item) => (item.isFile ? item.key : `${item.prefix}/`));

async function localFile() {
  const path = join(await folder(), 'invoice.pdf');
  await writeFile(path, 'hello');
  return path;
}

/** Every call that takes write options. Each stores five bytes, and some start from the key `source`. */
const WRITERS = {
  put: (disk, key, options) => disk.put(key, 'hello', options),
  putStream: (disk, key, options) => disk.putStream(key, Readable.from(['hel', 'lo']), options),
  copy: (disk, key, options) => disk.copy('source', key, options),
  move: (disk, key, options) => disk.move('source', key, options),
  copyFromFs: async (disk, key, options) => disk.copyFromFs(await localFile(), key, options),
  moveFromFs: async (disk, key, options) => disk.moveFromFs(await localFile(), key, options),
};

async function diskWith(open, ...keys) {
  const disk = new Disk(await open());
  await Promise.all(keys.map((key) => disk.put(key, 'hello')));
  return disk;
}

export function flydriveCalls(open) {
  test('put, putStream, get, getStream and getBytes', async () => {
    const disk = await diskWith(open);
    const path = await localFile();
    await disk.put('a.txt', 'héllo');
    await disk.put('b.txt', Uint8Array.of(104, 255));
    await disk.putStream('c.txt', createReadStream(path));
    expect(await Promise.all(['a.txt', 'b.txt', 'c.txt'].map((key) => disk.get(key)))).toEqual([
      'héllo',
      'h\ufffd',
      'hello',
    ]);
    expect(await disk.getBytes('b.txt')).toEqual(Uint8Array.of(104, 255));
    await pipeline(await disk.getStream('a.txt'), createWriteStream(path));
    expect(await readFile(path, 'utf8')).toBe('héllo');
  });

  test('a missing file fails with the class of the call, and says why in its cause', async () => {
    const disk = await diskWith(open);
    const { E_CANNOT_READ_FILE, E_CANNOT_GET_METADATA, E_CANNOT_COPY_FILE, E_CANNOT_MOVE_FILE } = errors;
    for (const [Class, ...methods] of [
      [E_CANNOT_READ_FILE, 'get', 'getStream', 'getBytes'],
      [E_CANNOT_GET_METADATA, 'getMetaData'],
      [E_CANNOT_COPY_FILE, 'copy'],
      [E_CANNOT_MOVE_FILE, 'move'],
    ]) {
      for (const method of methods) {
        const error = await errorOf(disk[method]('none.txt', 'b.txt'));
        expect(error).toBeInstanceOf(Class);
        expect(error.cause).toMatchObject({
          code: 'not-found',
          message: expect.stringContaining('none.txt'),
        });
      }
    }
  });

  test('exists, delete and deleteAll', async () => {
    const disk = await diskWith(open, 'a.txt', 'users/1/a.txt', 'users/1/b/c.txt', 'users/10/a.txt');
    expect([await disk.exists('a.txt'), await disk.exists('users')]).toEqual([true, false]);
    await disk.delete('a.txt');
    await disk.delete('a.txt');
    await disk.deleteAll('users/1');
    expect(names(await disk.listAll('/', { recursive: true }))).toEqual(['users/10/a.txt']);
    await disk.deleteAll('/');
    expect(names(await disk.listAll())).toEqual([]);
  });

  test('copy and move replace their destination', async () => {
    const disk = await diskWith(open, 'b.txt', 'c.txt');
    await disk.put('a.txt', 'new');
    await disk.copy('a.txt', 'b.txt');
    await disk.move('a.txt', 'c.txt');
    expect([await disk.exists('a.txt'), await disk.get('b.txt'), await disk.get('c.txt')]).toEqual([
      false,
      'new',
      'new',
    ]);
  });

  test('copyFromFs and moveFromFs take a path or a URL', async () => {
    const disk = await diskWith(open);
    for (const [index, spell] of [String, pathToFileURL].entries()) {
      const path = await localFile();
      await disk.copyFromFs(spell(path), `${index}/copy.pdf`);
      await disk.moveFromFs(spell(path), `${index}/moved.pdf`);
      const found = [
        await disk.get(`${index}/copy.pdf`),
        await disk.get(`${index}/moved.pdf`),
        existsSync(path),
      ];
      expect(found).toEqual(['hello', 'hello', false]);
    }
  });

  test.each(Object.entries(WRITERS))('%s honours every write option', async (_, write) => {
    const disk = await diskWith(open, 'source');
    const headers = {
      contentLanguage: 'de',
      contentEncoding: 'identity',
      contentDisposition: 'attachment; filename="a.png"',
      cacheControl: 'max-age=60',
    };
    const refused = await errorOf(write(disk, 'a', { contentLength: 4 }));
    expect([refused.cause.code, await disk.exists('a')]).toEqual(['invalid-argument', false]);
    await write(disk, 'a', { ...headers, visibility: 'private', contentType: 'image/png', contentLength: 5 });
    const info = await new FileStorage(disk.driver).statFile('a');
    expect(info).toMatchObject({ ...headers, mimeType: 'image/png', size: 5 });
  });

  test('getMetaData', async () => {
    const disk = await diskWith(open, 'users/1/avatar.png');
    expect(await disk.getMetaData('users/1/avatar.png')).toEqual({
      contentType: 'image/png',
      contentLength: 5,
      etag: expect.stringMatching(/^".+"$/),
      lastModified: expect.any(Date),
    });
  });

  test('listAll gives files and directories, or all files, and pages in both modes', async () => {
    const disk = await diskWith(open, 'up/a.txt', 'up/b/c/d.txt', 'up/b/e.txt', 'up/f.txt', 'upper.txt');
    const [file, directory] = (await disk.listAll('up')).objects;
    expect([file, directory]).toEqual([expect.any(DriveFile), expect.any(DriveDirectory)]);
    expect([file.name, await file.get(), directory.name, directory.isDirectory]).toEqual([
      'a.txt',
      'hello',
      'b',
      true,
    ]);

    const pagesOf = async (recursive, paginationToken = null) => {
      const page = await disk.listAll('up', { recursive, maxResults: 2, paginationToken });
      const more = page.paginationToken === undefined ? [] : await pagesOf(recursive, page.paginationToken);
      return [names(page), ...more];
    };
    expect(await pagesOf(false)).toEqual([['up/a.txt', 'up/b/'], ['up/f.txt']]);
    expect(await pagesOf(true)).toEqual([
      ['up/a.txt', 'up/b/c/d.txt'],
      ['up/b/e.txt', 'up/f.txt'],
    ]);
  });

  test('getSignedUrl opens a private file, with the headers asked for', async () => {
    const disk = await diskWith(open, 'a b.txt');
    for (const options of [undefined, { expiresIn: '30 mins' }, { expiresIn: 600 }]) {
      expect(await fetchText(await disk.getSignedUrl('a b.txt', options))).toBe('hello');
    }
    const options = { contentType: 'image/png', contentDisposition: 'attachment' };
    const response = await fetch(await disk.getSignedUrl('a b.txt', options));
    const headers = ['content-type', 'content-disposition'].map((name) => response.headers.get(name));
    expect([await response.text(), ...headers]).toEqual(['hello', 'image/png', 'attachment']);
    expect(await disk.getSignedUrl('none.txt')).toContain('/none.txt?');
    expect(await disk.getUrl('none.txt')).toMatch(/\/none\.txt$/);
  });

  test('getSignedUploadUrl takes a file in one PUT', async () => {
    const disk = await diskWith(open);
    const url = await disk.getSignedUploadUrl('a b', { contentType: 'image/png', expiresIn: '5 mins' });
    const response = await fetch(url, {
      method: 'PUT',
      body: 'hello',
      headers: { 'Content-Type': 'image/png' },
    });
    expect([response.ok, await disk.get('a b')]).toEqual([true, 'hello']);
    expect(await disk.getMetaData('a b')).toMatchObject({ contentType: 'image/png' });
  });

  test('keys are normalised before they reach the store', async () => {
    const disk = await diskWith(open, '/a\\b//c   d!_-.txt/', './.e/./f.');
    expect(names(await disk.listAll('/', { recursive: true }))).toEqual(['a/b/c d!_-.txt', 'e/f']);
    await expect(disk.put('../../user_1.jpg', '')).rejects.toThrow(errors.E_PATH_TRAVERSAL_DETECTED);
    await expect(disk.put('a$b', '')).rejects.toThrow(errors.E_INVALID_KEY);
  });
}

export function flydriveVisibility(open) {
  test('setVisibility opens and closes the URL of getUrl', async () => {
    const disk = await diskWith(open, 'a.txt');
    const state = async () => [
      await disk.getVisibility('a.txt'),
      await fetchText(await disk.getUrl('a.txt')),
    ];
    expect(await state()).toEqual(['private', undefined]);
    await disk.setVisibility('a.txt', 'public');
    expect(await state()).toEqual(['public', 'hello']);
  });

  test.each(Object.entries(WRITERS))('%s takes visibility, else that of the disk', async (_, write) => {
    const disk = new Disk(await open(), { visibility: 'public' });
    for (const visibility of [undefined, 'private']) {
      await disk.put('source', 'hello');
      await write(disk, 'a', { visibility });
      expect(await disk.getVisibility('a')).toBe(visibility ?? 'public');
    }
  });
}
