import { runConformance } from '@larder/conformance';
import { afterAll, describe, test } from 'vitest';
import { describeFront } from '../gcs/test/front/index.ts';
import { gcs } from '../src/clouds/gcs.ts';
import { STACKS } from './test/stacks.ts';

describeFront('Cloud Storage', async (service) => {
  const { adapter, close } = await gcs.connect(service);
  afterAll(close);
  describe.each(STACKS)('%s', (_name, stack) => {
    runConformance({ create: () => adapter, ...stack, describe, test });
  });
});
