import { request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import {
  answer,
  cutAt,
  dropConnection,
  loseReply,
  silence,
  stallAt,
  startRelay,
  startScriptedServer,
} from './index.ts';

async function setUp() {
  const server = await startScriptedServer(({ path, body }) => ({
    headers: { location: `${server.endpoint}/session` },
    body: path.endsWith('/echo') ? body : '0123456789',
  }));
  const relay = await startRelay(`${server.endpoint}/account`);
  onTestFinished(async () => {
    await relay.stop();
    await server.stop();
  });
  return { server, relay };
}

function download(url, onBytes = () => {}) {
  return new Promise((resolve, reject) => {
    const outgoing = request(url, { agent: false }, (response) => {
      let text = '';
      response.on('data', (chunk) => {
        text += chunk;
        onBytes(outgoing);
      });
      response.on('close', () => resolve({ text, complete: response.complete }));
    });
    outgoing.on('error', reject).end();
  });
}

test('passes a request with its Host, and leads an upload session back to itself', async () => {
  const { server, relay } = await setUp();
  const body = 'x'.repeat(3_000_000);
  const response = await fetch(`${relay.endpoint}/echo?a=b%3F`, { method: 'PUT', body });
  expect((await response.text()) === body).toBe(true);
  expect(response.headers.get('location')).toBe(`${new URL(relay.endpoint).origin}/session`);
  expect(server.requests[0].url).toBe('/account/echo?a=b%3F');
  expect(server.requests[0].headers.host).toBe(new URL(relay.endpoint).host);
  expect(relay.requests).toMatchObject([{ index: 0, method: 'PUT', path: '/account/echo', status: 200 }]);
});

test.for([0, 1, 9, 10])('cuts a reply after %i bytes', async (offset) => {
  const { relay } = await setUp();
  relay.intercept(() => cutAt(offset));
  expect(await download(relay.endpoint)).toEqual({
    text: '0123456789'.slice(0, offset),
    complete: offset === 10,
  });
});

test('stalls a reply, and sees the client leave', async () => {
  const { relay } = await setUp();
  relay.intercept(() => stallAt(4));
  expect(await download(relay.endpoint, (outgoing) => outgoing.destroy())).toEqual({
    text: '0123',
    complete: false,
  });
  await expect.poll(() => [relay.activeRequests, relay.openSockets], { timeout: 30_000 }).toEqual([0, 0]);
});

test('keeps an answered, dropped or silenced request from the server', async () => {
  const { server, relay } = await setUp();
  relay.intercept(({ index }) => [answer(503), dropConnection(), silence()][index]);
  expect((await fetch(relay.endpoint)).status).toBe(503);
  await expect(download(relay.endpoint)).rejects.toMatchObject({ code: 'ECONNRESET' });
  const silenced = expect(download(relay.endpoint)).rejects.toMatchObject({ code: 'ECONNRESET' });
  await expect.poll(() => relay.requests.length, { timeout: 30_000 }).toBe(3);
  expect(relay.activeRequests).toBe(1);
  await relay.stop();
  await silenced;
  expect(server.requests).toEqual([]);
});

test('loses a reply only after the server has given it', async () => {
  const { server, relay } = await setUp();
  let served = 0;
  relay.intercept(() => loseReply({ meanwhile: () => (served = server.requests.length) }));
  await expect(download(relay.endpoint)).rejects.toMatchObject({ code: 'ECONNRESET' });
  expect(served).toBe(1);
});

test("reports a rule's error when it stops", async () => {
  const { relay } = await setUp();
  relay.intercept(() => Promise.reject(new Error('a broken rule')));
  await expect(download(relay.endpoint)).rejects.toThrow();
  await expect(relay.stop()).rejects.toThrow('a broken rule');
});

test('a patient relay sees the server carry out a request whose client has left', async () => {
  let finish: (() => void) | undefined;
  const server = await startScriptedServer(
    () =>
      new Promise((resolve) => {
        finish = () => resolve({});
      }),
  );
  const relay = await startRelay(server.endpoint, { patient: true });
  onTestFinished(() => relay.stop().then(server.stop));
  const leaving = request(relay.endpoint, { method: 'PUT', agent: false }).on('error', () => {});
  leaving.end('whole');
  await expect.poll(() => finish).toBeDefined();
  leaving.destroy();
  await expect.poll(() => relay.openSockets).toBe(0);

  const answered = relay.answered().then(() => 'answered');
  const waited = new Promise((resolve) => setTimeout(resolve, 20, 'waiting'));
  expect(await Promise.race([answered, waited])).toBe('waiting');
  finish();
  await answered;
  await expect.poll(() => relay.requests).toMatchObject([{ status: 200, answeredLate: true }]);
});

test('a patient relay still cuts off a request that its client left unfinished', async () => {
  const server = await startScriptedServer(() => ({}));
  const relay = await startRelay(server.endpoint, { patient: true });
  onTestFinished(() => relay.stop().then(server.stop));
  const options = { method: 'PUT', agent: false, headers: { 'content-length': 10 } };
  const leaving = request(relay.endpoint, options).on('error', () => {});
  leaving.write('half');
  await expect.poll(() => server.activeRequests).toBe(1);
  leaving.destroy();
  await relay.answered();
  expect(server.requests).toEqual([]);
});
