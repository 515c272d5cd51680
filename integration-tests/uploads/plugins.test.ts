import { FileStorage } from '@larder/file-storage';
import { chunksOf, wrapAdapter } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { downloadProgress, encryption, partition, readOnly, uploadProgress, validate } from '@larder/plugins';
import { expect, test } from 'vitest';
import { hiddenFiles } from './test/stores.ts';

const using = (...plugins) => new FileStorage(new InMemoryStorageAdapter(), { plugins });

test('an encrypted storage writes no plain byte, even on a store with parts of its own', async () => {
  const memory = new InMemoryStorageAdapter();
  const written = [];
  const recording = wrapAdapter(memory, {
    async write(path, request, call) {
      const chunks = [];
      for await (const chunk of chunksOf(request.body)) chunks.push(Buffer.from(chunk));
      written.push(Buffer.concat(chunks));
      return memory.write(path, { ...request, body: written.at(-1) }, call);
    },
  });
  const adapter = {
    ...recording,
    uploads: { kind: 'multipart', conditional: true, begin: expect.unreachable },
  };
  const withKey = (fill) =>
    new FileStorage(adapter, { plugins: [encryption({ keys: [Buffer.alloc(32, fill)] })] });
  const upload = await withKey(1).createUpload('secret.txt', { partSize: 7 });
  await upload.writeNote('rest', 'secret');

  await expect(withKey(2).resumeUpload(upload.id)).rejects.toMatchObject({ code: 'integrity' });
  await expect(new FileStorage(adapter).resumeUpload(upload.id)).rejects.toMatchObject({ code: 'integrity' });
  await upload.send(new Blob(['secret secret']));

  expect(upload.partUrls).toBe(false);
  expect(written.length).toBeGreaterThan(5);
  expect(written.filter((bytes) => bytes.includes('secret'))).toEqual([]);
  expect(await withKey(1).readToString('secret.txt')).toBe('secret secret');
});

test('validate() refuses a type or a size at the start, and false contents at the end', async () => {
  const storage = using(validate({ mimeTypes: ['application/pdf'], maxSize: 20 }));
  const send = async (text) => (await storage.createUpload('a.pdf', { partSize: 3 })).send(new Blob([text]));

  await expect(storage.createUpload('a.html')).rejects.toMatchObject({ code: 'invalid-argument' });
  await expect(storage.createUpload('a.pdf', { size: 21 })).rejects.toMatchObject({ code: 'too-large' });
  expect(await hiddenFiles(storage.adapter)).toEqual([]);
  await expect((await storage.createUpload('a.pdf')).writePart(1, 'x'.repeat(21))).rejects.toMatchObject({
    code: 'too-large',
  });
  await expect(send('<html></html>')).rejects.toMatchObject({ code: 'invalid-argument' });
  expect(await storage.fileExists('a.pdf')).toBe(false);
  expect(await send('%PDF-1.7\n')).toMatchObject({ mimeType: 'application/pdf' });
});

test('partition() moves the file once, and a repeated completion gives that path', async () => {
  const storage = using(partition({ by: () => 'shelf' })).scope('d');
  const upload = await storage.createUpload('a.txt');

  expect((await upload.send(new Blob(['new']))).path).toBe('shelf/a.txt');
  expect((await (await storage.resumeUpload(upload.id)).complete()).path).toBe('shelf/a.txt');
});

test('the progress plugins report the file, and none of the hidden ones', async () => {
  const paths = new Set();
  const listener = ({ path }) => paths.add(path);
  const storage = using(uploadProgress(listener), downloadProgress(listener));

  await (await storage.createUpload('a.txt', { partSize: 2 })).send(new Blob(['new']));

  expect([...paths]).toEqual(['a.txt']);
});

test('readOnly() lists uploads, and changes none', async () => {
  const writable = using();
  const storage = new FileStorage(writable.adapter, { plugins: [readOnly()] });
  await (await writable.createUpload('a.txt')).writePart(1, 'new');
  const [upload] = await storage.listUploads();

  for (const attempt of [
    () => storage.createUpload('b'),
    () => upload.writePart(1, 'x'),
    () => upload.complete(),
    () => upload.abort(),
  ])
    await expect(attempt()).rejects.toMatchObject({ code: 'permission-denied' });
  expect(await hiddenFiles(storage.adapter)).toEqual(['part-00001', 'record.json']);
});
