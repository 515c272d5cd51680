import { FormError, receiveFiles } from '@larder/http/forms';
import { expect, onTestFinished, test, vi } from 'vitest';
import { contents, fill, memory } from '../core/test/storages.ts';
import { END, fieldPart, fileHead, filePart, formOf, requestOf } from './test/forms.ts';

const path = ({ name }) => `in/${name}`;
const receive = (body, options?, storage = memory()) => receiveFiles(storage, requestOf(body), options);

/** A body that starts with `head` and then repeats `filler`, and that counts the bytes that are taken from it. */
function endless(head, filler, chunks = Infinity) {
  const seen = { bytes: 0, chunks: 0 };
  const chunk = Buffer.from(filler);
  onTestFinished(() => {
    chunks = 0;
  });
  const body = new ReadableStream({
    start: (controller) => controller.enqueue(Buffer.from(head)),
    pull(controller) {
      if (++seen.chunks <= chunks) {
        seen.bytes += chunk.length;
        return controller.enqueue(chunk);
      }
      controller.enqueue(Buffer.from(`\r\n${END}`));
      controller.close();
    },
  });
  return { body, seen };
}

test('gives the fields, and gives a file those that came before it', async () => {
  const form = new FormData();
  form.append('album', 'Köln');
  form.append('tag', 'a');
  form.append('the "photo"', new File(['x'], 'a.png', { type: 'image/png' }));
  form.append('tag', 'b');
  form.append('__proto__', 'text');
  const writeOptions = vi.fn(({ name }) => ({ metadata: { name } }));

  const { files, fields } = await receive(form, { path: ({ fields }) => `${fields.album}/1`, writeOptions });

  expect(Object.entries(fields)).toEqual([
    ['album', 'Köln'],
    ['tag', ['a', 'b']],
    ['__proto__', 'text'],
  ]);
  const named = { name: 'a.png', field: 'the "photo"', mimeType: 'image/png' };
  expect(writeOptions).toHaveBeenCalledExactlyOnceWith({ ...named, fields: { album: 'Köln', tag: 'a' } });
  expect(files).toMatchObject([{ ...named, path: 'Köln/1', size: 1, metadata: { name: 'a.png' } }]);
});

test('gives the same result wherever the chunks of the body end', async () => {
  const text = 'a\r\n--BOUNDAR\r\n-';
  const bytes = Buffer.from(fieldPart('é', '€') + filePart('合.txt', text) + filePart('b', '') + END);
  for (let cut = 1; cut < bytes.length; cut += 1) {
    const storage = memory();
    const body = ReadableStream.from([bytes.subarray(0, cut), bytes.subarray(cut)]);
    expect((await receive(body, { path }, storage)).fields).toEqual({ é: '€' });
    expect(await contents(storage)).toEqual({ 'in/合.txt': text, 'in/b': '' });
  }
});

test('stores no part of a file, wherever the body is cut', async () => {
  const form = `${filePart('created', 'new')}${filePart('a', 'the new text')}--BOUNDARY--`;
  for (let cut = 0; cut < form.length; cut += 1) {
    const storage = await fill(memory(), { 'in/a': 'old' });
    await expect(receive(form.slice(0, cut), { path }, storage)).rejects.toMatchObject({ status: 400 });
    expect(await contents(storage)).toEqual({ 'in/a': expect.toBeOneOf(['old', 'the new text']) });
  }
});

test.each([
  ['logo.svg', 'application/octet-stream', 'image/svg+xml'],
  ['report.csv', 'application/vnd.ms-excel', 'text/csv'],
  ['photo.png', 'text/plain', 'image/png'],
  ['photo', 'image/webp', 'image/webp'],
])('stores %s, sent as %s, as %s', async (name, sent, stored) => {
  const { files } = await receive(formOf([name, 'x', sent]), { path: () => 'no-extension' });
  expect(files[0].mimeType).toBe(stored);
});

test.each([
  ['maxFields', (count) => fieldPart('a', '1').repeat(count)],
  ['maxFieldSize', (size) => fieldPart('a', 'x'.repeat(size))],
  ['maxParts', (count) => filePart('', '').repeat(count)],
  ['maxFiles', (count) => filePart('a', '1').repeat(count)],
])('takes a form at %s, and refuses one past it', async (option, formWith) => {
  await receive(formWith(3) + END, { [option]: 3 });
  await expect(receive(formWith(4) + END, { [option]: 3 })).rejects.toMatchObject({
    status: 413,
    code: 'too-large',
    message: expect.stringContaining(`(${option})`),
  });
});

test.each([
  ['file', fileHead('a'), 'x'.repeat(1 << 16), 101 << 20, 413],
  ['row of files', '', filePart('a', '1'), 10_000, 413],
  ['row of fields', '', fieldPart('a', '1'), 10_000, 413],
  ['row of empty inputs', '', filePart('', ''), 40_000, 413],
  ['field', fieldPart('a', ''), 'x'.repeat(1000), 125_000, 413],
  ['field after a file', filePart('a', '1') + fieldPart('a', ''), 'x'.repeat(1000), 1 << 20, 413],
  ['text before the first part', '', 'x'.repeat(1000), 125_000, 413],
  ['header', '--BOUNDARY\r\nX: ', 'x'.repeat(1000), 20_000, 400],
])('stops reading an endless %s at the default limit', async (_what, head, filler, most, status) => {
  const { body, seen } = endless(head, filler);
  await expect(receive(body)).rejects.toMatchObject({ status });
  expect(seen.bytes).toBeLessThan(most);
});

test('takes many fields at the limit, and a larger file, in small chunks', async () => {
  const field = fieldPart('a', 'x'.repeat(102_400));
  const bytes = Buffer.from(field + field + filePart('a', 'x'.repeat(300_000)) + field + END);
  const chunks = Array.from({ length: Math.ceil(bytes.length / 5000) }, (_, index) =>
    bytes.subarray(index * 5000, (index + 1) * 5000),
  );
  const { files, fields } = await receive(ReadableStream.from(chunks));
  expect([files[0].size, fields.a.length]).toEqual([300_000, 3]);
});

test('refuses a body that is longer than all the limits together, unread if it says so', async () => {
  const options = { maxFiles: 1, maxFileSize: 1000, maxFields: 0, maxParts: 1 };
  const { body, seen } = endless('', 'x'.repeat(1000));
  await expect(receive(body, options)).rejects.toMatchObject({ status: 413 });
  expect(seen.bytes).toBeLessThan(40_000);

  const announced = requestOf(new ReadableStream());
  announced.headers.set('content-length', '1000000');
  await expect(receiveFiles(memory(), announced, options)).rejects.toMatchObject({ status: 413 });
});

test('reads the request no faster than the store takes the file', async () => {
  const { body, seen } = endless(fileHead('a.txt'), 'x'.repeat(65_536), 1000);
  let ahead = 0;
  const slow = memory((inner) => ({
    async write(key, request, call) {
      let taken = 0;
      for await (const chunk of request.body) {
        taken += chunk.length;
        await new Promise(setImmediate);
        ahead = Math.max(ahead, seen.bytes - taken);
      }
      return inner.write(key, { ...request, body: Buffer.from(String(taken)) }, call);
    },
  }));

  await receive(body, { path }, slow);

  expect(await contents(slow)).toEqual({ 'in/a.txt': '65536000' });
  expect(ahead).toBeLessThan(500_000);
});

test('refuses a field in a transfer encoding', async () => {
  const part = fieldPart('a', 'aGk=').replace('\r\n', '\r\nContent-Transfer-Encoding: base64\r\n');
  await expect(receiveFiles(memory(), requestOf(part + END))).rejects.toMatchObject({
    status: 400,
    message: expect.stringContaining('Content-Transfer-Encoding'),
  });
});

test('refuses a field in a charset that it cannot read', async () => {
  const field = fieldPart('a', '1').replace(
    '\r\n\r\n',
    '\r\nContent-Type: text/plain; charset=koi8-r\r\n\r\n',
  );
  await expect(receive(field + filePart('b', 'x') + END)).rejects.toMatchObject({
    status: 400,
    message: 'Send the field "a" as UTF-8.',
  });
});

test.each(['..', '.', 'dir/', ''])('refuses bytes that are named %j', async (name) => {
  await expect(receive(filePart(name, 'x') + END, { path })).rejects.toMatchObject({ status: 400 });
});

test.each([
  'application/x-www-form-urlencoded',
  'application/json',
  'multipart/form-data',
  'multipart/form-data; =',
])('refuses a body of the type %s', async (type) => {
  const request = requestOf('a=1', undefined, { headers: { 'content-type': type } });
  const error = await receiveFiles(memory(), request).catch((error) => error);
  expect(error).toBeInstanceOf(FormError);
  expect(error.getResponse().status).toBe(400);
});

test('passes on what `path` throws, after the clean-up', async () => {
  const storage = memory();
  const refusal = new FormError(403, 'Only one.');
  const choose = async ({ name }) => (name === 'a' ? name : Promise.reject(refusal));

  await expect(receive(formOf(['a', '1'], ['b', '2']), { path: choose }, storage)).rejects.toBe(refusal);
  expect(await contents(storage)).toEqual({});
});

test("stops when the request's signal fires", async () => {
  const controller = new AbortController();
  const body = new ReadableStream({ start: (stream) => stream.enqueue(Buffer.from(`${fileHead('a')}x`)) });
  const request = requestOf(body, undefined, { signal: controller.signal });
  const abortSoon = () => {
    setImmediate(() => controller.abort());
    return 'a';
  };
  await expect(receiveFiles(memory(), request, { path: abortSoon })).rejects.toMatchObject({ status: 400 });
});

test("names the programmer's mistakes, and gives them no status", async () => {
  const used = requestOf(formOf(['a', '1']));
  await used.formData();
  const mistakes = [
    [() => receiveFiles(memory(), used), /read already/],
    [() => receiveFiles(memory(), { raw: used }), /request\.raw/],
    [() => receive(END, { maxFileSize: '5mb' }), /maxFileSize must be/],
    [() => receive(END, { maxFilesize: 5 }), /Did you mean maxFileSize/],
    [() => receive(formOf(['a', '1']), { path: () => undefined }), /path/],
  ];
  for (const [call, message] of mistakes) {
    const error = await call().catch((error) => error);
    expect(error.message).toMatch(message);
    expect(error.status).toBeUndefined();
  }
});
