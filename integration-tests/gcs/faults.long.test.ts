import { afterAll, vi } from 'vitest';
import { gcs } from '../src/clouds/gcs.ts';
import { runFaults } from '../src/faults/index.ts';
import { describeFront } from './test/front/index.ts';

describeFront('behind the front', (front) => {
  // The suite takes its server from the environment.
  vi.stubEnv('LARDER_GCS_ENDPOINT', front.endpoint);
  afterAll(() => void vi.unstubAllEnvs());

  runFaults({
    ...gcs,
    async connect(service, options) {
      const connection = await gcs.connect(service, options);
      return {
        ...connection,
        countOpenUploads: async () => front.countOpenUploads?.(connection.bucket) ?? 0,
      };
    },
  });
});
