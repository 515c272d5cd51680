import { runConformance } from '@larder/conformance';
import { afterAll, describe, test } from 'vitest';
import { runModel } from '../model/index.ts';
import { gcs } from '../src/clouds/gcs.ts';
import { describeFront } from './test/front/index.ts';

describeFront('Cloud Storage', (service) => {
  describe.each([
    { title: 'with no prefix', prefix: '', seed: 1 },
    { title: 'with a prefix', prefix: '0/ü +%/p', seed: 2 },
  ])('$title', async ({ prefix, seed }) => {
    const { adapter, close } = await gcs.connect(service, { prefix });
    afterAll(close);
    runConformance({ create: () => adapter, describe, test });
    test('agrees with the model', () => runModel(adapter, { seed }));
  });
});
