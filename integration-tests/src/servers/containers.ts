import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { AZURE_ACCOUNT, GCS_ACCOUNT, S3_ACCOUNT } from './accounts.ts';
import { azuriteFlags, fakeGcsFlags, MINIO_ENVIRONMENT } from './flags.ts';
import { freePort } from './free-port.ts';
import { type ImageName, imageOf } from './images.ts';
import type { S3Service, Service, Starters } from './service.ts';

export const containers: Partial<Starters> = {
  s3: () => runMinio('s3'),
  minio: () => runMinio('minio'),
  async gcs() {
    const server = await run('gcs', '/_internal/healthcheck', (port) => fakeGcsFlags('0.0.0.0', port));
    return { ...server, ...GCS_ACCOUNT, name: 'gcs', kind: 'fake-gcs' };
  },
  async azure() {
    const server = await run('azure', '/', (port) => ['azurite-blob', ...azuriteFlags('0.0.0.0', port)]);
    const endpoint = `${server.endpoint}/${AZURE_ACCOUNT.credentials.accountName}`;
    return { ...server, ...AZURE_ACCOUNT, name: 'azure', kind: 'azurite', endpoint };
  },
};

async function runMinio(name: 's3' | 'minio'): Promise<S3Service> {
  const command = (port: number): string[] => ['server', '/data', '--address', `:${port}`];
  const server = await run('s3', '/minio/health/ready', command, MINIO_ENVIRONMENT);
  return { ...server, ...S3_ACCOUNT, name, kind: 'minio' };
}

/** Testcontainers is slow to load, so it is asked only where there is a sign of a Docker on this machine. */
export async function dockerAnswers(): Promise<boolean> {
  const { LARDER_NO_DOCKER, DOCKER_HOST, XDG_RUNTIME_DIR } = process.env;
  if (LARDER_NO_DOCKER) return false;
  const folders = ['/var/run', XDG_RUNTIME_DIR, `${homedir()}/.docker/run`, `${homedir()}/.docker/desktop`];
  const isLocal = DOCKER_HOST
    ? /^(unix|npipe):/.test(DOCKER_HOST)
    : folders.some((folder) => folder && existsSync(`${folder}/docker.sock`));
  if (!isLocal) return false;
  const { getContainerRuntimeClient } = await import('testcontainers');
  // Inside a container Docker's ports are on another host, out of the reach of loopback.
  return getContainerRuntimeClient().then(
    ({ info }) => ['localhost', '127.0.0.1'].includes(info.containerRuntime.host),
    () => false,
  );
}

async function run(
  name: ImageName,
  readyPath: string,
  command: (port: number) => string[],
  environment: Record<string, string> = {},
): Promise<Pick<Service, 'endpoint' | 'stop'>> {
  const { GenericContainer, Wait } = await import('testcontainers');
  const port = await freePort();

  // Testcontainers publishes on every interface and has no setting for it.
  class LoopbackContainer extends GenericContainer {
    protected override async beforeContainerCreated(): Promise<void> {
      this.hostConfig.PortBindings = { [`${port}/tcp`]: [{ HostIp: '127.0.0.1', HostPort: `${port}` }] };
    }
  }

  const container = await new LoopbackContainer(imageOf(name))
    .withCommand(command(port))
    .withEnvironment(environment)
    .withExposedPorts({ container: port, host: port })
    .withWaitStrategy(Wait.forHttp(readyPath, port).forStatusCodeMatching((status) => status < 500))
    .start();
  return { endpoint: `http://127.0.0.1:${port}`, stop: async () => void (await container.stop()) };
}
