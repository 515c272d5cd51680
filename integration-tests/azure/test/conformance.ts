import { runConformance } from '@larder/conformance';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { runModel } from '../../model/index.ts';
import { azure, azureClient } from '../../src/clouds/azure.ts';
import type { Connection } from '../../src/clouds/cloud.ts';
import { type Relay, startRelay } from '../../src/network/index.ts';
import { serveCopies } from './copying-relay.ts';

/** Connects before the enclosing suite runs, and returns a function that gives the adapter. */
export function connected(service, { prefix, copies = false, access }) {
  let relay: Relay | undefined;
  let connection: Connection;
  beforeAll(async () => {
    if (copies && service.kind === 'azurite') {
      relay = await startRelay(service.endpoint);
      relay.intercept(serveCopies(service));
    }
    connection = await azure.connect(service, { prefix, endpoint: relay?.endpoint });
    if (!access) return;
    const { client, closeSockets } = azureClient(service, connection.bucket);
    await client.setAccessPolicy(access).finally(closeSockets);
  });
  afterAll(async () => {
    await connection?.close();
    await relay?.stop();
  });
  return () => connection.adapter;
}

export function testAzureConformance(service, { seed, ...setUp }) {
  const create = connected(service, setUp);
  runConformance({ create, describe, test });
  test('agrees with the model', () => runModel(create(), { seed, scope: service.bucket && 'model' }));
}
