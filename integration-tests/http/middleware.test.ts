import { once } from 'node:events';
import multipart from '@fastify/multipart';
import { FileStorage } from '@larder/file-storage';
import { serveFile, toNodeHandler } from '@larder/http';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { atomicWrite, checksum, compression, encryption, validate } from '@larder/plugins';
import busboy from 'busboy';
import compress from 'compression';
import express from 'express';
import Fastify from 'fastify';
import { describe, expect, onTestFinished, test } from 'vitest';

const LIMIT = 1024 * 1024;
const memory = (...plugins) => new FileStorage(new InMemoryStorageAdapter(), { plugins });
const outcomeOf = (writing) =>
  writing.then(
    () => 'stored',
    (error) => error.code,
  );

async function listen(app) {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** Each server stores every file of a form, and answers with how each write ended. */
const SERVERS = {
  busboy: (storage) =>
    listen(
      express().post('/', (request, response) => {
        const writes = [];
        const parser = busboy({ headers: request.headers, limits: { fileSize: LIMIT } });
        parser.on('file', (_, part, { filename }) => writes.push(outcomeOf(storage.write(filename, part))));
        parser.on('close', async () => response.json(await Promise.all(writes)));
        request.pipe(parser);
      }),
    ),
  async Fastify(storage) {
    const app = Fastify({ forceCloseConnections: true });
    await app.register(multipart, { limits: { fileSize: LIMIT }, throwFileSizeLimit: false });
    app.post('/', async (request) => {
      const outcomes = [];
      for await (const { filename, file } of request.files())
        outcomes.push(await outcomeOf(storage.write(filename, file)));
      return outcomes;
    });
    onTestFinished(() => app.close());
    return app.listen({ port: 0, host: '127.0.0.1' });
  },
};

async function post(url, files) {
  const body = new FormData();
  for (const [name, size] of Object.entries(files)) body.append('file', new Blob(['x'.repeat(size)]), name);
  return (await fetch(url, { method: 'POST', body })).json();
}

describe.each(Object.keys(SERVERS))('a form that %s parses', (name) => {
  test.each([
    ['no plugin', []],
    ['checksum', [checksum()]],
    ['compression and encryption', [compression(), encryption({ keys: [new Uint8Array(32)] })]],
    ['atomicWrite', [atomicWrite()]],
  ])('never replaces a file with one that was cut at the limit, with %s', async (_, plugins) => {
    const storage = memory(...plugins);
    await storage.write('a.txt', 'old');
    const url = await SERVERS[name](storage);
    expect(await post(url, { 'a.txt': 3 * LIMIT, 'b.txt': 5 })).toEqual(['too-large', 'stored']);
    expect(await storage.readToString('a.txt')).toBe('old');
  });

  test.each([
    ['by its name', { mimeTypes: ['text/plain'] }, 'invalid-argument'],
    ['midway', { maxSize: 100_000 }, 'too-large'],
  ])('is answered, and its second file stored, when the first is refused %s', async (_, rules, code) => {
    const storage = memory(validate(rules));
    const url = await SERVERS[name](storage);
    expect(await post(url, { 'a.exe': LIMIT - 1, 'b.txt': 5 })).toEqual([code, 'stored']);
    expect(await storage.readToString('b.txt')).toBe('xxxxx');
  });
});

test('compression middleware leaves a range alone', async () => {
  const storage = memory();
  await storage.write('a.txt', '0123456789'.repeat(1000));
  const url = await listen(
    express().use(
      compress(),
      toNodeHandler((request) => serveFile(storage, 'a.txt', request)),
    ),
  );
  expect((await fetch(url)).headers.get('content-encoding')).toBe('gzip');
  const part = await fetch(url, { headers: { range: 'bytes=1-5000', 'accept-encoding': 'gzip' } });
  expect([part.status, part.headers.get('content-encoding'), part.headers.get('content-length')]).toEqual([
    206,
    null,
    '5000',
  ]);
});
