import type { Cloud } from '../../../integration-tests/src/clouds/cloud.ts';
import type { CloudName } from './client.ts';

export async function loadCloud(name: CloudName): Promise<Cloud> {
  if (name === 's3') return (await import('../../../integration-tests/src/clouds/s3.ts')).s3;
  if (name === 'azure') return (await import('../../../integration-tests/src/clouds/azure.ts')).azure;
  return (await import('../../../integration-tests/src/clouds/gcs.ts')).gcs;
}
