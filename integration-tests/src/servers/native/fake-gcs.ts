import { GCS_ACCOUNT } from '../accounts.ts';
import { fakeGcsFlags } from '../flags.ts';
import type { GcsService } from '../service.ts';
import { goBinary } from './go-binary.ts';
import { serve } from './serve.ts';

export async function startFakeGcs(): Promise<GcsService> {
  const binary = await goBinary('github.com/fsouza/fake-gcs-server', 'v1.56.1');
  const server = await serve((port) => [binary, ...fakeGcsFlags('127.0.0.1', port)]);
  return { ...server, ...GCS_ACCOUNT, name: 'gcs', kind: 'fake-gcs' };
}
