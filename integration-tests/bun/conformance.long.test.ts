import { fileURLToPath } from 'node:url';
import { runConformance } from '@larder/conformance';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { expect, test } from 'vitest';
import { describeFront } from '../gcs/test/front/index.ts';
import { attempt, binOf } from '../packaging/test/commands.ts';
import { throwawayAccount } from '../src/clouds/gcs.ts';
import { describeService } from '../src/servers/describe-service.ts';

const suite = fileURLToPath(new URL('test/suite.ts', import.meta.url));

/** The servers stay with Node. Only the suite, the adapter and its SDK run under Bun. */
function testUnderBun(store) {
  test(`the suite passes under Bun on ${store.name}`, { timeout: 900_000 }, async () => {
    let cases = 0;
    runConformance({ create: () => new InMemoryStorageAdapter(), test: () => cases++ });

    const { exitCode, output } = await attempt([binOf('bun'), 'test', suite], {
      env: { LARDER_STORE: JSON.stringify(store) },
    });

    expect(exitCode, output).toBe(0);
    expect(output).toContain(` ${cases} pass\n 0 fail\n`);
  });
}

testUnderBun({ name: 'memory' });
testUnderBun({ name: 'disk' });
describeService('s3', 'S3', testUnderBun);
describeFront('Cloud Storage', (service) => testUnderBun({ ...service, account: throwawayAccount() }));
describeService('azure', 'Azure', testUnderBun);
