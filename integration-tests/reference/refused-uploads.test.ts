import { once } from 'node:events';
import { createServer } from 'node:http';
import { Disk } from '@larder/compat/flydrive';
import { createDisk } from '@larder/compat/minimajs';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import busboy from 'busboy';
import { describe, expect, onTestFinished, test } from 'vitest';

async function post(body, answer) {
  const server = createServer(async (request, response) => response.end(await answer(request)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return (await fetch(`http://127.0.0.1:${server.address().port}`, { method: 'POST', body })).text();
}

/** Each layer refuses its bad path itself, before a storage has seen the stream. */
describe.each([
  ['Flydrive', 'a$b', (driver, path, stream) => new Disk(driver).putStream(path, stream)],
  ['minimajs', 's3://other/a', (driver, path, stream) => createDisk({ driver }).put(path, stream)],
])('%s', (_, badPath, write) => {
  const store = (path, stream) =>
    write(new InMemoryStorageAdapter(), path, stream).then(
      () => 'stored',
      () => 'refused',
    );

  test('a form is read to its end after a refused part', async () => {
    const form = new FormData();
    for (const path of [badPath, 'good']) form.append(path, new Blob([new Uint8Array(300_000)]));
    const answer = await post(form, async (request) => {
      const writes = [];
      const parser = busboy({ headers: request.headers });
      parser.on('file', (path, part) => writes.push(store(path, part)));
      await once(request.pipe(parser), 'close');
      return (await Promise.all(writes)).join();
    });
    expect(answer).toBe('refused,stored');
  });

  test('a refused request can still be answered', async () => {
    expect(await post('hello', (request) => store(badPath, request))).toBe('refused');
  });
});
