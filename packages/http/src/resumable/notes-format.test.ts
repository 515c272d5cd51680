import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { memory } from '../test/storages.ts';
import { TusStore } from '../tus/tus-store.ts';
import { createUploadHandler } from './create-upload-handler.ts';

const notes = JSON.parse(
  readFileSync(new URL('../../fixtures/upload-notes-v1.json', import.meta.url), 'utf8'),
);

test("the handler goes on from version 1 of its note, and refuses a later one's", async () => {
  const storage = memory();
  const upload = await storage.createUpload('a.txt', { size: 13 });
  await upload.writePart(1, 'Hello, world!');
  const seen = [];
  const handler = createUploadHandler(storage, {
    authorize() {},
    identify: () => '7',
    onComplete: (_request, _file, offered) => seen.push(offered),
    onError: ({ code }) => seen.push(code),
  });
  for (const note of [notes.http.replace('"version":1', '"version":2'), notes.http]) {
    await upload.writeNote('http', note);
    await handler(new Request(`http://app.test/uploads?uploadId=${upload.id}`, { method: 'POST' }));
  }
  expect(seen).toEqual(['unsupported', { name: 'a.txt', size: 13, type: 'text/plain' }]);
});

test('the tus store goes on from version 1 of its notes', async () => {
  const storage = memory();
  const upload = await storage.createUpload('a.txt', { partSize: 5 });
  await upload.writePart(1, 'Hello');
  await upload.writeNote('tus', notes.tus);
  await upload.writeNote('tus-remainder', Buffer.from(notes['tus-remainder'], 'hex'));
  const store = new TusStore(storage);
  const metadata = { filename: 'a.txt', draft: null };
  expect(await store.getUpload(upload.id)).toMatchObject({ offset: 7, size: 13, metadata });
  await store.write(Readable.from([Buffer.from('world!')]), upload.id, 7);
  expect(await storage.readToString('a.txt')).toBe('Hello, world!');
});
