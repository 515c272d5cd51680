import { describeService } from '../src/servers/describe-service.ts';
import { testAzureConformance } from './test/conformance.ts';

describeService('azure', 'Azure with a prefix and server copies', (service) => {
  testAzureConformance(service, { prefix: 'p ü/0', copies: true, seed: 2 });
});
