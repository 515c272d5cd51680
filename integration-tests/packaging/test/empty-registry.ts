import { afterAll } from 'vitest';
import { listen } from '../../src/network/loopback-server.ts';

/** The URL of a registry that has no package, as npm has none of Larder's. It stops when the test file ends. */
export async function startEmptyRegistry() {
  const server = await listen(async (_, response) => void response.writeHead(404).end());
  afterAll(() => server.stop());
  return server.endpoint;
}
