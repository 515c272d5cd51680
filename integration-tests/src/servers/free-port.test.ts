import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { freePort, reservePort } from './free-port.ts';

async function listenOn(port) {
  const server = createServer().listen(port, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  return server.address().port;
}

test('a free port is given out once, and a server can listen on it', async () => {
  const port = await freePort();
  expect(await reservePort(port)).toBe(false);
  expect(await listenOn(port)).toBe(port);
});

test('a port on which a program listens is not reserved', async () => {
  expect(await reservePort(await listenOn(0))).toBe(false);
});

test('a free port is below those that the system gives out', async () => {
  expect(await freePort()).toBeLessThan(Math.min(32_768, await listenOn(0)));
});
