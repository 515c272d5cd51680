import { once } from 'node:events';
import { createServer } from 'node:http';
import { PassThrough, Readable, Stream } from 'node:stream';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { disk, fill, memory } from './test/storages.ts';

test('text may be split inside a surrogate pair, but never lacks a half', async () => {
  const storage = memory();
  await storage.write('a', ['x\ud83d', '', '\ude00y']);
  expect(await storage.readToString('a')).toBe('x😀y');
  for (const contents of ['\ud83d', ['\ud83d'], ['\ud83d', Buffer.from('x')]]) {
    await expect(storage.write('a', contents)).rejects.toThrow(/lone surrogate/);
  }
});

test('a stream with an encoding gives back its bytes', async () => {
  const storage = memory();
  await storage.write('a', new PassThrough({ encoding: 'hex' }).end('hi'));
  expect(await storage.readToString('a')).toBe('hi');
});

test('an old-style stream works', async () => {
  const stream = Object.assign(new Stream(), { pause() {}, resume() {} });
  const storage = memory();
  const writing = storage.write('a.txt', stream);
  stream.emit('data', Buffer.from('old'));
  stream.emit('end');
  expect(await writing).toMatchObject({ size: 3 });
});

test('a used stream does not empty the file', async () => {
  const storage = await fill(memory(), { a: 'old' });
  const [used, locked] = [Readable.from(['new']), new Blob(['new']).stream()];
  await text(used);
  locked.getReader();
  await expect(storage.write('a', used)).rejects.toThrow(/read to its end/);
  await expect(storage.write('a', locked)).rejects.toThrow(/locked/);
  expect(await storage.readToString('a')).toBe('old');
});

test('the type is sniffed from small chunks in a buffer that is used again', async () => {
  const png = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');
  function* lending(buffer = Buffer.alloc(1)) {
    for (const byte of png) yield buffer.fill(byte);
  }
  const storage = memory();
  expect(await storage.write('picture', lending())).toMatchObject({ mimeType: 'image/png' });
  expect(await storage.readToBuffer('picture')).toEqual(png);
});

test('text is not stored under the label of another charset', async () => {
  const options = { mimeType: 'text/plain; charset=windows-1252' };
  await expect(memory().write('a', 'café', options)).rejects.toThrow(/stored as UTF-8/);
});

test('every kind of source is released, even when the path is refused', async () => {
  let cancelled = false;
  const web = new ReadableStream({
    cancel() {
      cancelled = true;
    },
  });
  const node = new PassThrough();
  await expect(memory().write('../a', web)).rejects.toMatchObject({ code: 'invalid-path' });
  await expect(memory().write('a', node, { size: -1 })).rejects.toMatchObject({ code: 'invalid-argument' });
  expect([cancelled, node.destroyed]).toEqual([true, true]);
});

test('a server can still answer the request that it failed to store', async () => {
  const server = createServer((request, response) => {
    memory()
      .write('a', request, { size: 1 })
      .catch((error) => response.writeHead(400).end(error.code));
  }).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const response = await fetch(`http://127.0.0.1:${server.address().port}`, {
    method: 'PUT',
    body: 'x'.repeat(5000),
  });
  expect(await response.text()).toBe('invalid-argument');
});

test('an error in onProgress ends the write, unless the file is in place', async () => {
  const storage = memory();
  const failure = new Error('mine');
  const onProgress = () => {
    throw failure;
  };
  await expect(storage.write('a', 'abcd', { chunkSize: 1, onProgress })).rejects.toMatchObject({
    cause: failure,
  });
  expect(await storage.fileExists('a')).toBe(false);
  expect(await storage.write('a', 'abcd', { onProgress })).toMatchObject({ size: 4 });
});

test('a copy or a move of a source that has not the given size changes nothing', async () => {
  const [storage, other] = [memory(), memory()];
  await storage.write('a', 'abc');
  for (const into of [storage, other]) {
    const moving = storage.moveFile('a', 'b', { size: 4, into });
    await expect(moving).rejects.toMatchObject({ code: 'invalid-argument' });
    expect(await into.fileExists('b')).toBe(false);
    expect((await storage.copyFile('a', 'b', { size: 3, into })).size).toBe(3);
  }
});

test('a retry with the same generator or web stream does not empty the file', async () => {
  const storage = await fill(memory(), { a: 'old' });
  const generators = [
    (async function* () {
      yield 'new';
    })(),
    (function* () {
      yield 'new';
    })(),
  ];
  for (const generator of generators) {
    await expect(storage.write('a', generator, { ifMatch: 'stale' })).rejects.toThrow(/not the version/);
    await expect(storage.write('a', generator)).rejects.toThrow(/given to a write already/);
  }
  const stream = new Blob(['new']).stream();
  await text(stream);
  await expect(storage.write('a', stream)).rejects.toMatchObject({ code: 'invalid-argument' });
  expect(await storage.readToString('a')).toBe('old');
});

test('a stream whose start has flowed away is refused, but the rest of a paused one is stored', async () => {
  const storage = memory();
  const [flowing, paused] = [new PassThrough(), new PassThrough().end('head tail')];
  flowing.write('head ');
  await once(flowing, 'data');
  await expect(storage.write('a', flowing)).rejects.toThrow(/gone to another listener/);
  paused.read(5);
  await storage.write('a', paused);
  expect(await storage.readToString('a')).toBe('tail');
});

test('a slow pipe from the same stream takes no bytes from the write', async () => {
  const storage = await disk();
  const chunks = Array.from({ length: 200 }, (_, index) => `${index} `.repeat(100));
  const source = Readable.from(chunks);
  const piped = text(source.pipe(new PassThrough({ highWaterMark: 1 })));
  await storage.write('a.txt', source, { chunkSize: 100 });
  expect([await storage.readToString('a.txt'), await piped]).toEqual([chunks.join(''), chunks.join('')]);
});
