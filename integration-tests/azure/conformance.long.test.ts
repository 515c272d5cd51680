import { runConformance } from '@larder/conformance';
import { describe, test } from 'vitest';
import { describeService } from '../src/servers/describe-service.ts';
import { connected, testAzureConformance } from './test/conformance.ts';

const PUBLIC_GAPS = {
  'stops serving a temporary URL when it expires':
    'Azurite serves a public file whatever its signature. The private containers cover expiry.',
};

describeService('azure', 'Azure', (service) => {
  describe('with no prefix', () => testAzureConformance(service, { seed: 1 }));

  // A container that the environment names is never made public.
  if (!service.bucket) {
    describe('in a public container', () => {
      runConformance({
        create: connected(service, { access: 'blob' }),
        describe,
        test,
        only: /visibility|URL/i,
        gaps: service.kind === 'azurite' ? PUBLIC_GAPS : {},
      });
    });
  }
});
