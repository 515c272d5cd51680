import { expect, test } from 'vitest';
import { describeService } from './describe-service.ts';

for (const name of ['s3', 'ceph', 'gcs', 'azure'] as const) {
  describeService(name, `the ${name} service`, (service) => {
    test('answers at its endpoint', async () => {
      expect((await fetch(service.endpoint)).status).toBeLessThan(500);
    });
  });
}
