import { openAsBlob } from 'node:fs';
import { rm, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FileStorage, StorageError } from '@larder/file-storage';
import { chunksOf, wrapAdapter } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { expect, test } from 'vitest';
import { describeLocal, hiddenFiles, temporaryFolder } from './test/stores.ts';

const TEXT = 'one two six ten!!';

async function localFile(text = TEXT) {
  const path = join(await temporaryFolder(), 'source.txt');
  await writeFile(path, text);
  await utimes(path, 1000, 1000);
  return path;
}

/** A storage whose adapter tells `watch` of each write and delete, before and after it. */
function watched(adapter, watch) {
  const around =
    (name) =>
    async (target, ...rest) => {
      await watch('before', target);
      const result = await adapter[name](target, ...rest);
      await watch('after', target);
      return result;
    };
  return new FileStorage(wrapAdapter(adapter, { write: around('write'), delete: around('delete') }));
}

/** Starts to send a source, and fails at its third part. */
async function interrupted(adapter, source) {
  const storage = watched(adapter, (_, path) => {
    if (String(path).endsWith('part-00003')) throw new StorageError('unavailable', 'The network is down.');
  });
  const upload = await storage.createUpload('a.txt', { partSize: 4 });
  await expect(upload.send(source, { concurrency: 1 })).rejects.toThrow('The network is down.');
  return upload.id;
}

describeLocal('Sending', (open) => {
  test.each([
    ['a path', localFile],
    ['a file: URL', async () => pathToFileURL(await localFile())],
    ['a Blob', async () => new Blob([TEXT])],
  ])('%s is resumed with only the missing parts', async (_, makeSource) => {
    const [adapter, source] = [await open(), await makeSource()];
    const id = await interrupted(adapter, source);
    const [written, totals] = [[], []];
    const storage = watched(
      adapter,
      (when, path) => when === 'after' && written.push(/part-0*(\d+)/.exec(path)?.[1]),
    );

    const onProgress = ({ bytesWritten }) => totals.push(bytesWritten);
    const file = await (await storage.resumeUpload(id)).send(source, { concurrency: 1, onProgress });

    expect(written.filter(Boolean)).toEqual(['3', '4', '5']);
    expect(totals).toEqual([8, 12, 16, 17]);
    expect(file).toMatchObject({ path: 'a.txt', size: 17, mimeType: 'text/plain' });
    expect(await storage.readToString('a.txt')).toBe(TEXT);
  });

  test('of two racing uploads with ifMatch, one wins whole', async () => {
    const storage = new FileStorage(await open());
    const { etag } = await storage.write('a.txt', 'old');
    const texts = [TEXT, TEXT.toUpperCase()];
    const send = async (text) =>
      (await storage.createUpload('a.txt', { partSize: 9, ifMatch: etag })).send(new Blob([text]));

    const results = await Promise.allSettled(texts.map(send));

    const winner = results.findIndex(({ status }) => status === 'fulfilled');
    expect(results[1 - winner].reason).toMatchObject({ code: 'precondition-failed' });
    expect(await storage.readToString('a.txt')).toBe(texts[winner]);
  });
});

test('a sender that loses its store before or after any step is resumed, and its condition holds once', async () => {
  const source = new Blob([TEXT]);
  let steps = Infinity;
  for (let dieAt = 0; dieAt < steps; dieAt += 1) {
    const adapter = new InMemoryStorageAdapter();
    const storage = new FileStorage(adapter);
    const { id } = await storage.createUpload('a.txt', { partSize: 8, ifNotExists: true });
    let step = 0;
    const dying = watched(adapter, () => {
      if (step++ >= dieAt) throw new StorageError('unavailable', 'The sender is gone.');
    });
    await (await dying.resumeUpload(id)).send(source, { concurrency: 1 }).catch(() => {});
    if (step <= dieAt) steps = step;

    const file = await (await storage.resumeUpload(id)).send(source);

    expect(file).toEqual(await storage.statFile('a.txt'));
    expect(await storage.readToString('a.txt')).toBe(TEXT);
    expect(await hiddenFiles(adapter)).toEqual(['record.json', 'source']);
  }
  expect(steps).toBeGreaterThan(12);
});

test("a repeated completion does not take a rival's file of the same size for its own", async () => {
  const adapter = new InMemoryStorageAdapter();
  const storage = new FileStorage(adapter);
  const failing = watched(adapter, (_, path) => path === 'a.txt' && Promise.reject(new Error('down')));
  const upload = await failing.createUpload('a.txt', { ifNotExists: true });
  await expect(upload.send(new Blob(['ours']))).rejects.toThrow('down');
  await storage.write('a.txt', 'your');

  await expect((await storage.resumeUpload(upload.id)).complete()).rejects.toMatchObject({
    code: 'already-exists',
  });
});

test('a file that has changed is refused, even with its old size and time', async () => {
  const [adapter, path] = [new InMemoryStorageAdapter(), await localFile()];
  const upload = await new FileStorage(adapter).resumeUpload(await interrupted(adapter, path));
  // A file's change time moves in ticks of up to 10 ms.
  await new Promise((resolve) => setTimeout(resolve, 20));
  await writeFile(path, TEXT.toUpperCase());
  await utimes(path, 1000, 1000);

  await expect(upload.send(path)).rejects.toThrow('The source has changed');
  expect(await upload.parts()).toHaveLength(2);
});

test('a complete upload refuses a changed source, and needs none that is gone', async () => {
  const [storage, path] = [new FileStorage(new InMemoryStorageAdapter()), await localFile()];
  const upload = await storage.createUpload('a.txt');
  const file = await upload.send(path);
  const sendAgain = async () => (await storage.resumeUpload(upload.id)).send(path);

  expect(await sendAgain()).toEqual(file);
  await writeFile(path, TEXT.toUpperCase());
  await expect(sendAgain()).rejects.toThrow('The source has changed');
  await rm(path);
  expect(await sendAgain()).toEqual(file);
});

test('an upload that was completed from parts refuses a source of another size', async () => {
  const upload = await new FileStorage(new InMemoryStorageAdapter()).createUpload('a.txt');
  await upload.writePart(1, 'part');
  await upload.complete();

  await expect(upload.send(new Blob([TEXT]))).rejects.toThrow('The source has changed');
});

test('the process that began an upload is held to the source that another has sent', async () => {
  const storage = new FileStorage(new InMemoryStorageAdapter());
  const upload = await storage.createUpload('a.txt');
  await (await storage.resumeUpload(upload.id)).send(new Blob([TEXT]));

  await expect(upload.send(new Blob([TEXT.toUpperCase()]))).rejects.toThrow('The source has changed');
});

test('sending an upload that was aborted leaves nothing', async () => {
  const storage = new FileStorage(new InMemoryStorageAdapter());
  const upload = await storage.createUpload('a.txt');
  await upload.abort();

  await expect(upload.send(new Blob([TEXT]))).rejects.toMatchObject({ code: 'not-found' });
  expect(await hiddenFiles(storage.adapter)).toEqual([]);
});

test('another Blob of the same size is refused', async () => {
  const adapter = new InMemoryStorageAdapter();
  const upload = await new FileStorage(adapter).resumeUpload(await interrupted(adapter, new Blob([TEXT])));

  await expect(upload.send(new Blob([TEXT.replace('two', 'TWO')]))).rejects.toMatchObject({
    code: 'precondition-failed',
  });
});

test.each([
  ['path', (path) => path],
  ['Blob', openAsBlob],
])('a file that changes while its %s is being sent stores nothing', async (_, toSource) => {
  const path = await localFile();
  const storage = watched(
    new InMemoryStorageAdapter(),
    (_when, key) => key.endsWith?.('part-00002') && writeFile(path, TEXT.toUpperCase()),
  );
  const upload = await storage.createUpload('a.txt', { partSize: 4 });

  await expect(upload.send(await toSource(path), { concurrency: 1 })).rejects.toThrow(
    'The source has changed',
  );
  expect(await storage.fileExists('a.txt')).toBe(false);
});

test.each([
  [{ size: 5 }, async () => new Blob([TEXT]), 'invalid-argument'],
  [{ maxSize: 5 }, async () => new Blob([TEXT]), 'too-large'],
  [{ partSize: 1 }, async () => new Blob([new Uint8Array(10_001)]), 'invalid-argument'],
  [{}, async () => Buffer.from(TEXT), 'invalid-argument'],
  [{}, temporaryFolder, 'invalid-path'],
  [{}, async () => join(await temporaryFolder(), 'missing'), 'not-found'],
])('with %o, an unfit source is refused before any part (%#)', async (options, makeSource, code) => {
  const storage = new FileStorage(new InMemoryStorageAdapter());
  const upload = await storage.createUpload('a.txt', options);

  await expect(upload.send(await makeSource())).rejects.toMatchObject({ code });
  expect(await hiddenFiles(storage.adapter)).toEqual(['record.json']);
});

test('a signal stops the sending, and keeps the parts', async () => {
  const storage = new FileStorage(new InMemoryStorageAdapter());
  const upload = await storage.createUpload('a.txt', { partSize: 4 });
  const controller = new AbortController();
  const options = { concurrency: 1, signal: controller.signal, onProgress: () => controller.abort() };

  await expect(upload.send(new Blob([TEXT]), options)).rejects.toMatchObject({ code: 'aborted' });

  expect(await upload.parts()).toHaveLength(1);
  expect((await upload.send(new Blob([TEXT]))).size).toBe(17);
});

test('an upload that is aborted while it is being sent leaves nothing', async () => {
  const adapter = new InMemoryStorageAdapter();
  const storage = watched(adapter, async (when, path) => {
    if (when === 'after' && path.endsWith?.('part-00001')) await upload.abort();
  });
  const upload = await storage.createUpload('a.txt', { partSize: 4 });

  await expect(upload.send(new Blob([TEXT]), { concurrency: 1 })).rejects.toMatchObject({
    code: 'not-found',
  });
  expect(await hiddenFiles(adapter)).toEqual([]);
});

test('on an adapter that writes in place, half a part is not taken for the last one', async () => {
  const memory = new InMemoryStorageAdapter();
  const inPlace = wrapAdapter(memory, {
    capabilities: { atomicWrites: false },
    async write(path, request, call) {
      const chunks = [];
      let file = await memory.write(path, { ...request, body: Buffer.alloc(0), size: 0 }, call);
      for await (const chunk of chunksOf(request.body)) {
        chunks.push(chunk);
        file = await memory.write(path, { ...request, body: Buffer.concat(chunks), size: undefined }, call);
      }
      return file;
    },
  });
  const upload = await new FileStorage(inPlace).createUpload('a.txt');
  async function* cut() {
    yield 'half';
    throw new Error('cut');
  }
  await expect(upload.writePart(1, cut())).rejects.toThrow('cut');

  expect(await upload.parts()).toEqual([]);
  await upload.writePart(1, 'whole');
  expect((await upload.complete()).size).toBe(5);
});
