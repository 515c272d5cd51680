import { once } from 'node:events';
import { get } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { startRelay, startScriptedServer } from '../network/index.ts';
import { watchClientRequests } from './client-requests.ts';

test('a reply that lies unread is open, though the relay has sent it all', async () => {
  const server = await startScriptedServer(() => ({ body: 'unread' }));
  onTestFinished(() => server.stop());
  const relay = await startRelay(server.endpoint);
  onTestFinished(() => relay.stop());
  const watch = watchClientRequests(new URL(relay.endpoint).host);
  onTestFinished(watch.stop);

  const request = get(`${relay.endpoint}/file`);
  const [response] = await once(request, 'response');
  await expect.poll(() => relay.activeRequests, { timeout: 30_000 }).toBe(0);
  expect(watch.open()).toEqual(['GET /file']);
  response.resume();
  await once(request, 'close');
  expect(watch.open()).toEqual([]);
});
