import { runConformance } from '@larder/conformance';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { runModel } from '../model/index.ts';
import { azure, azureClient } from '../src/clouds/azure.ts';
import type { Connection } from '../src/clouds/cloud.ts';
import { type Relay, startRelay } from '../src/network/index.ts';
import { describeService } from '../src/servers/describe-service.ts';
import { serveCopies } from './test/copying-relay.ts';

const PUBLIC_GAPS = {
  'stops serving a temporary URL when it expires':
    'Azurite serves a public file whatever its signature. The private containers cover expiry.',
};

describeService('azure', 'Azure', (service) => {
  function connected({ prefix, copies = false, access }) {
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

  describe.each([
    { title: 'with no prefix', seed: 1 },
    { title: 'with a prefix and server copies', prefix: 'p ü/0', copies: true, seed: 2 },
  ])('$title', (setUp) => {
    const create = connected(setUp);
    runConformance({ create, describe, test });
    test('agrees with the model', () =>
      runModel(create(), { seed: setUp.seed, scope: service.bucket && 'model' }));
  });

  // A container that the environment names is never made public.
  if (!service.bucket) {
    describe('in a public container', () => {
      runConformance({
        create: connected({ access: 'blob' }),
        describe,
        test,
        only: /visibility|URL/i,
        gaps: service.kind === 'azurite' ? PUBLIC_GAPS : {},
      });
    });
  }
});
