import { runConformance } from '@larder/conformance';
import { afterAll, describe, test } from 'vitest';
import { runModel } from '../model/index.ts';
import { connectS3 } from '../src/clouds/s3.ts';
import { describeService } from '../src/servers/describe-service.ts';
import type { S3Service } from '../src/servers/index.ts';

/** What a server lacks is declared by its provider, so the suite needs no list of gaps. */
async function defineSuites(service: S3Service, prefix: string, seed: number): Promise<void> {
  const { adapter, close } = await connectS3(service, { prefix });
  afterAll(close);
  runConformance({ create: () => adapter, describe, test });
  test('agrees with the model', () => runModel(adapter, { seed }));
}

describeService('s3', 'S3', (service) => {
  describe('with no prefix', () => defineSuites(service, '', 1));
  describe('with a prefix', () => defineSuites(service, 'tenant ü+1/0', 2));
});

describeService('ceph', 'Ceph, with ACLs', (service) => defineSuites(service, 'p/q', 3));
