import { containers, dockerAnswers } from './containers.ts';
import { fromEnvironment } from './environment.ts';
import { startAzurite } from './native/azurite.ts';
import { startCeph } from './native/ceph.ts';
import { startFakeGcs } from './native/fake-gcs.ts';
import { startMinio } from './native/minio.ts';
import { startVersity } from './native/versity.ts';
import type { ServiceName, Services, Starters } from './service.ts';

export type { AzureService, GcsService, S3Service, Service, ServiceName, Services } from './service.ts';
export { ServiceUnavailable } from './service.ts';

const processes: Starters = {
  s3: startVersity,
  ceph: startCeph,
  minio: startMinio,
  gcs: startFakeGcs,
  azure: startAzurite,
};

/**
 * Gets a service from the first of: an endpoint in the environment, a container, a native process.
 * Rejects with `ServiceUnavailable` when none can be had. The first call on a machine may build for minutes.
 */
export async function startService<Name extends ServiceName>(name: Name): Promise<Services[Name]> {
  const named = fromEnvironment(name);
  if (named) return named;
  const startContainer = containers[name];
  if (startContainer && (await dockerAnswers())) return startContainer();
  return processes[name]();
}
