import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { validate } from '@larder/plugins';
import { describe, expect, test, vi } from 'vitest';
import { contents, disk, fill, folder, memory } from '../core/test/storages.ts';
import {
  END,
  fileHead,
  filePart,
  formOf,
  postLikeABrowser,
  SERVERS,
  serve,
  startUpload,
  statusFrom,
} from './test/forms.ts';

const path = ({ name }) => `in/${name}`;
const PATIENT = { timeout: 60_000 };

describe.each(Object.keys(SERVERS))('a form through %s', (kind) => {
  test('stores each file whole, by default under a random name', async () => {
    const storage = await disk();
    const { post } = await serve(kind, storage);
    const bytes = randomBytes(3_000_000);

    const { files } = await post(formOf(['Film.MP4', bytes], ['empty', '']));

    expect(files).toMatchObject([
      { name: 'Film.MP4', path: expect.stringMatching(/^[\da-f-]{36}\.mp4$/), mimeType: 'video/mp4' },
      { name: 'empty', path: expect.stringMatching(/^[\da-f-]{36}$/), size: 0 },
    ]);
    expect((await storage.readToBuffer(files[0].path)).equals(bytes)).toBe(true);
  });

  test('takes an upload from curl', async () => {
    const cwd = await folder();
    await writeFile(join(cwd, 'a'), 'a,b');
    const { origin } = await serve(kind, memory(), { path });

    const args = ['-sS', '--noproxy', '*', '-F', 'file=@a;filename=Größe 合同.csv', origin];
    const { stdout } = await promisify(execFile)('curl', args, { cwd });

    const name = 'Größe 合同.csv';
    expect(JSON.parse(stdout)).toEqual([{ name, path: `in/${name}`, size: 3, mimeType: 'text/csv' }]);
  });

  test('gives names as UTF-8 with no directory part', async () => {
    const { post } = await serve(kind, memory(), { path });
    const names = {
      '../x': 'x',
      'C:\\Users\\me\\y': 'y',
      '/etc/z': 'z',
      'é.txt': 'é.txt',
      '🥫…txt': '🥫…txt',
      'say %22hi%22': 'say "hi"',
      'two%0D%0Alines': 'two__lines',
      '50% %2F.txt': '50% %2F.txt',
      '<b>&.txt': '<b>&.txt',
    };

    const { files } = await post(
      Object.keys(names).reduce((form, name) => form + filePart(name, 'x'), '') + END,
    );

    expect(files.map((file) => file.path)).toEqual(Object.values(names).map((name) => `in/${name}`));
  });

  test('refuses a file in a transfer encoding, and takes one that only says it has none', async () => {
    const storage = await fill(memory(), { a: 'old' });
    const { post } = await serve(kind, storage, { path: ({ name }) => name });
    const send = (name, encoding) =>
      post(filePart(name, 'aGk=', `text/plain\r\nContent-Transfer-Encoding: ${encoding}`) + END);
    for (const encoding of ['base64', 'BASE64', 'quoted-printable'])
      expect((await send('a', encoding)).status).toBe(400);
    expect((await send('b', 'binary')).status).toBe(200);
    expect(await contents(storage)).toEqual({ a: 'old', b: 'aGk=' });
  });

  test('lets no name reverse its own extension', async () => {
    const { post } = await serve(kind, memory());
    expect((await post(formOf(['a\u202egnp.exe', 'x']))).files).toMatchObject([{ name: 'a_gnp.exe' }]);
  });

  test('passes over a file input that was left empty', async () => {
    const { post } = await serve(kind, memory(), { path, maxFiles: 1 });
    const { files } = await post(filePart('', '') + filePart('a', 'A') + filePart('', '') + END);
    expect(files).toMatchObject([{ path: 'in/a' }]);
  });

  test('takes a file at the limit, and keeps the old one against a byte more', async () => {
    const storage = await disk();
    const { post } = await serve(kind, storage, { path, maxFileSize: 3 });

    expect((await post(formOf(['a', 'old']))).status).toBe(200);
    const { status, text } = await post(formOf(['a', 'four']));

    expect(status).toBe(413);
    expect(text).toContain('limit of 3 bytes (maxFileSize)');
    expect(await contents(storage)).toEqual({ 'in/a': 'old' });
  });

  test('answers a client that sends all of a large file before it reads', async () => {
    const { origin } = await serve(kind, memory(), { maxFileSize: 1_000_000 });
    expect(await postLikeABrowser(origin, filePart('a', 'x'.repeat(16_000_000)) + END)).toBe(413);
  });

  test('removes only the files that a failed request created, and stores none after the fault', async () => {
    const storage = await fill(await disk(), { 'in/replaced': 'old', 'in/large': 'old', 'in/later': 'old' });
    const { post } = await serve(kind, storage, { path: ({ name }) => `in/${name}`, maxFileSize: 3 });

    const form = formOf(['created', 'new'], ['replaced', 'new'], ['large', 'four'], ['later', 'new']);

    expect((await post(form)).status).toBe(413);
    expect(await contents(storage)).toEqual({ 'in/replaced': 'new', 'in/large': 'old', 'in/later': 'old' });
  });

  test('refuses two files for one path, too many files, and a name that no file can have', async () => {
    const storage = memory();
    const { post } = await serve(kind, storage, { path, maxFiles: 2 });

    expect((await post(formOf(['a', '1'], ['dir/a', '2']))).status).toBe(400);
    expect((await post(formOf(['a', '1'], ['b', '2'], ['c', '3']))).status).toBe(413);
    expect((await post(formOf(['.larder', '1']))).status).toBe(400);
    expect((await post(formOf(['n'.repeat(2000), '1']))).status).toBe(400);
    expect(await contents(storage)).toEqual({});
  });

  test('refuses a file that has the name of a directory on a disk', async () => {
    const storage = await fill(await disk(), { 'in/a/b': 'old' });
    const { post } = await serve(kind, storage, { path });

    expect((await post(formOf(['a', 'new']))).status).toBe(400);
    expect(await contents(storage)).toEqual({ 'in/a/b': 'old' });
  });

  test('refuses a form that ends inside a file, and headers that are too long', async () => {
    const storage = await fill(memory(), { 'in/a': 'old' });
    const { post } = await serve(kind, storage, { path });

    expect((await post(`${filePart('b', 'new')}${fileHead('a')}ne`)).status).toBe(400);
    expect((await post(filePart('n'.repeat(17_000), 'new') + END)).status).toBe(400);
    await vi.waitFor(async () => expect(await contents(storage)).toEqual({ 'in/a': 'old' }), PATIENT);
  });

  test("answers a plugin's refusal and a failed condition as the client's fault", async () => {
    const plugins = [validate({ maxSize: 100_000, mimeTypes: ['text/plain'] })];
    const storage = await fill(memory(undefined, { plugins }), { 'in/old.txt': 'old' });
    const { post } = await serve(kind, storage, { path, writeOptions: () => ({ ifNotExists: true }) });
    const large = 'x'.repeat(1_000_000);

    expect((await post(formOf(['a.txt', 'A'], ['b.html', large], ['c.txt', 'C']))).status).toBe(400);
    expect((await post(formOf(['a.txt', large]))).status).toBe(413);
    expect((await post(formOf(['a.txt', 'A'], ['old.txt', 'new']))).status).toBe(409);
    expect(await contents(storage)).toEqual({ 'in/old.txt': 'old' });
  });

  test("answers a full disk as the server's fault", async () => {
    vi.spyOn(console, 'error').mockImplementationOnce(() => {});
    const full = Object.assign(new Error('No space left'), { code: 'ENOSPC' });
    const { post } = await serve(
      kind,
      memory(() => ({ write: () => Promise.reject(full) })),
    );
    expect((await post(formOf(['a.txt', 'x'.repeat(1_000_000)]))).status).toBe(500);
  });

  test('leaves the disk as it was when the client disconnects', async () => {
    const root = await folder();
    const storage = await fill(await disk(root), { 'in/old': 'old' });
    const { origin } = await serve(kind, storage, { path });
    const socket = await startUpload(origin, 1_000_000);

    socket.write(`${filePart('created', 'new')}${fileHead('old')}${'x'.repeat(200_000)}`);
    await vi.waitFor(async () => expect(await storage.fileExists('in/created')).toBe(true), PATIENT);
    socket.destroy();

    await vi.waitFor(async () => {
      expect(await contents(storage)).toEqual({ 'in/old': 'old' });
      const left = await readdir(root, { recursive: true, withFileTypes: true });
      expect(
        left.filter((entry) => entry.isFile() && entry.name !== 'old' && !entry.name.startsWith('old.')),
      ).toEqual([]);
    }, PATIENT);
  });

  // multer, and the default error handler of Express, wait for the end of the request before they answer.
  if (kind === 'multer' || kind === 'Express') return;

  test('refuses a large file before the client has sent the rest', async () => {
    const { origin } = await serve(kind, memory(), { maxFileSize: 1000 });
    const socket = await startUpload(origin, 1_000_000);
    socket.write(fileHead('a') + 'x'.repeat(2000));
    expect(await statusFrom(socket)).toBe(413);
  });
});

describe("multer's own settings", () => {
  test('a file that limits.fileSize cuts replaces nothing', async () => {
    const storage = await fill(memory(), { 'in/a': 'old' });
    const { post } = await serve('multer', storage, { path, multer: { limits: { fileSize: 3 } } });

    for (const text of ['four', 'x'.repeat(1_000_000)])
      expect((await post(formOf(['b', 'new'], ['a', text]))).status).toBe(413);
    expect(await contents(storage)).toEqual({ 'in/a': 'old' });
  });

  test('an unexpected field is a 400, and its clean-up spares a file that was there', async () => {
    const storage = await fill(memory(), { 'in/a': 'old' });
    const { post } = await serve('multer', storage, { path });
    const form = formOf(['a', 'new'], ['b', 'new']);
    form.append('other', new File(['x'], 'c'));

    expect((await post(form)).status).toBe(400);
    expect(await contents(storage)).toEqual({ 'in/a': 'new' });
  });

  test('names stay right with defParamCharset and preservePath', async () => {
    const settings = { defParamCharset: 'utf8', preservePath: true };
    const { post } = await serve('multer', memory(), { path, multer: settings });

    const { files } = await post(formOf(['../é.txt', 'x'], ['合同', 'x']));

    expect(files.map((file) => file.path)).toEqual(['in/é.txt', 'in/合同']);
    expect((await post(formOf(['..', 'x']))).status).toBe(400);
  });
});
