import { runConformance } from '@larder/conformance';
import { afterAll, describe, test } from 'vitest';
import { azure } from '../src/clouds/azure.ts';
import { describeService } from '../src/servers/describe-service.ts';
import { STACKS } from './test/stacks.ts';

describeService('azure', 'Azure', async (service) => {
  const { adapter, close } = await azure.connect(service);
  afterAll(close);
  describe.each(STACKS)('%s', (_name, stack) => {
    runConformance({ create: () => adapter, ...stack, describe, test });
  });
});
