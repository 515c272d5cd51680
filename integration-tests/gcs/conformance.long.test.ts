import { gcs } from '../src/clouds/gcs.ts';
import { testConformance } from '../src/conformance.ts';
import { describeFront } from './test/front/index.ts';

describeFront('Cloud Storage with no prefix', async (service) => {
  testConformance(await gcs.connect(service, { prefix: '' }), 1);
});
