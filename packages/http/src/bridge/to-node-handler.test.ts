import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { setImmediate as turn } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { serveFile } from '../serving/serve-file.ts';
import { listen } from '../test/listen.ts';
import { deferred, scriptedReads } from '../test/storages.ts';
import { toNodeHandler } from './to-node-handler.ts';

const MEGABYTE = Buffer.alloc(2 ** 20);
const serve = (handler, options) => listen(toNodeHandler(handler, options));
const tooLarge = () => new Response('no', { status: 413, headers: { 'content-length': '2' } });

function send(port, head) {
  const socket = connect(port, '127.0.0.1').on('error', () => {});
  socket.write(`${head.join('\r\n')}\r\n\r\n`);
  return socket;
}

test('carries the request there and the response back', async () => {
  const { url } = await serve(async (request) => {
    const seen = [request.method, request.url, request.headers.get('x-a'), await request.text()];
    return Response.json(seen, {
      status: 201,
      headers: [
        ['set-cookie', 'a=1'],
        ['set-cookie', 'b=2'],
      ],
    });
  });
  const response = await fetch(`${url}//a%20b?c`, { method: 'POST', headers: { 'x-a': '1' }, body: 'hi' });
  expect(await response.json()).toEqual(['POST', `${url}//a%20b?c`, '1', 'hi']);
  expect([response.status, response.headers.getSetCookie()]).toEqual([201, ['a=1', 'b=2']]);
});

test("adds to the middleware's Vary and policy", async () => {
  const headers = { vary: 'origin', 'content-security-policy': 'sandbox' };
  const handler = toNodeHandler(() => new Response('', { headers }));
  const { url } = await listen((incoming, outgoing) =>
    handler(incoming, outgoing.setHeader('vary', 'cookie').setHeader('content-security-policy', 'img-src *')),
  );
  expect(Object.fromEntries((await fetch(url)).headers)).toMatchObject({
    vary: 'cookie, origin',
    'content-security-policy': 'img-src *, sandbox',
  });
});

test.each([
  ['GET /a', 'a.test/files'],
  ['GET /a', 'a b'],
  ['TRACE /a', 'a.test'],
  ['OPTIONS *', 'a.test'],
])('answers %s for the host %s with a 400', async (line, host) => {
  const { port } = await serve(() => new Response());
  expect(await text(send(port, [`${line} HTTP/1.1`, `host: ${host}`, 'connection: close']))).toMatch(
    /^HTTP\/1.1 400/,
  );
});

test.each([() => Promise.reject(new Error('hush')), () => undefined])(
  'hides a handler that fails',
  async (handler) => {
    const onError = vi.fn();
    const response = await fetch((await serve(handler, { onError })).url);
    expect([response.status, await response.text(), onError.mock.calls.length]).toEqual([
      500,
      'The server failed.\n',
      1,
    ]);
  },
);

test('cuts the connection when the body fails', async () => {
  const started = deferred();
  const body = new ReadableStream({
    start: (stream) => stream.enqueue(MEGABYTE),
    pull: (stream) => started.promise.then(() => stream.error(new Error('lost'))),
  });
  const response = await fetch((await serve(() => new Response(body))).url);
  started.resolve();
  await expect(response.arrayBuffer()).rejects.toThrow();
});

test('waits for a client that does not read, and ends the read when it leaves', async () => {
  let megabytes = 0;
  const { storage, seen } = scriptedReads(async function* () {
    for (; megabytes < 1000; megabytes += 1) yield MEGABYTE;
  }, 1000 * MEGABYTE.length);
  const onError = vi.fn();
  const { port } = await serve((request) => serveFile(storage, 'a.bin', request, { onError }));
  const socket = send(port, ['GET / HTTP/1.1', 'host: a.test']);
  await once(socket, 'readable');
  for (let turns = 0; turns < 1000; turns += 1) await turn();
  expect(megabytes).toBeLessThan(100);
  socket.destroy();
  await seen.closed;
  expect(onError).not.toHaveBeenCalled();
});

test('tells the handler that the client has left, and cancels a late answer', async () => {
  const [arrived, cancelled] = [deferred(), deferred()];
  const { port } = await serve(async ({ signal }) => {
    arrived.resolve();
    await once(signal, 'abort');
    return new Response(new ReadableStream({ cancel: () => cancelled.resolve(signal.aborted) }));
  });
  const socket = send(port, ['GET / HTTP/1.1', 'host: a.test']);
  await arrived.promise;
  socket.destroy();
  expect(await cancelled.promise).toBe(true);
});

test.each(['close', 'keep-alive'])(
  'refuses a client that reads only after sending, with connection: %s',
  async (connection) => {
    const { port } = await serve(async (request) => {
      await request.body.getReader().read();
      return tooLarge();
    });
    const socket = send(port, [
      'PUT / HTTP/1.1',
      'host: a.test',
      `connection: ${connection}`,
      `content-length: ${32 * 2 ** 20}`,
    ]).pause();
    for (let sent = 0; sent < 32; sent += 1) {
      expect(await new Promise((resolve) => socket.write(MEGABYTE, resolve))).toBeFalsy();
    }
    if (connection !== 'close') socket.write('GET / HTTP/1.1\r\n\r\n');
    expect(await text(socket)).toMatch(/^HTTP\/1.1 413.*\r\n\r\nno/s);
  },
);

test('refuses a client at once, and hangs up on one that never finishes', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const socket = send((await serve(tooLarge)).port, ['PUT / HTTP/1.1', 'host: a.test', 'content-length: 99']);
  expect(String(await once(socket, 'data'))).toMatch(/^HTTP\/1.1 413/);
  vi.advanceTimersByTime(30_000);
  await once(socket, 'close');
});
