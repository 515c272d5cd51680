import { AZURE_ACCOUNT, GCS_ACCOUNT, S3_ACCOUNT } from './accounts.ts';
import type { S3Service, ServiceName, Services } from './service.ts';

type Setting = (name: string) => string | undefined;
type Shared = Pick<S3Service, 'endpoint' | 'bucket' | 'stop'>;

const readers: { [Name in ServiceName]: (setting: Setting, shared: Shared) => Services[Name] } = {
  s3: (setting, shared) => ({
    ...shared,
    ...s3Account(setting),
    name: 's3',
    kind: kindOf(setting, shared, ['minio', 'versity', 'ceph']),
  }),
  ceph: (setting, shared) => ({ ...shared, ...s3Account(setting), name: 'ceph', kind: 'ceph' }),
  minio: (setting, shared) => ({ ...shared, ...s3Account(setting), name: 'minio', kind: 'minio' }),
  gcs: (setting, shared) => ({
    ...shared,
    name: 'gcs',
    kind: kindOf(setting, shared, ['fake-gcs']),
    projectId: setting('PROJECT_ID') ?? GCS_ACCOUNT.projectId,
    keyFilename: setting('KEY_FILE'),
  }),
  azure: (setting, shared) => ({
    ...shared,
    name: 'azure',
    kind: kindOf(setting, shared, ['azurite']),
    credentials: {
      accountName: setting('ACCOUNT_NAME') ?? AZURE_ACCOUNT.credentials.accountName,
      accountKey: setting('ACCOUNT_KEY') ?? AZURE_ACCOUNT.credentials.accountKey,
    },
  }),
};

/** The service at `LARDER_<NAME>_ENDPOINT`. The providers' own variables are never read, so no account is used by accident. */
export function fromEnvironment<Name extends ServiceName>(
  name: Name,
  env: NodeJS.ProcessEnv = process.env,
): Services[Name] | undefined {
  const setting: Setting = (key) => env[`LARDER_${name.toUpperCase()}_${key}`] || undefined;
  const endpoint = setting('ENDPOINT')?.replace(/\/+$/, '');
  if (!endpoint) return undefined;
  return readers[name](setting, { endpoint, bucket: setting('BUCKET'), stop: async () => {} });
}

function s3Account(setting: Setting): typeof S3_ACCOUNT {
  return {
    region: setting('REGION') ?? S3_ACCOUNT.region,
    credentials: {
      accessKeyId: setting('ACCESS_KEY_ID') ?? S3_ACCOUNT.credentials.accessKeyId,
      secretAccessKey: setting('SECRET_ACCESS_KEY') ?? S3_ACCOUNT.credentials.secretAccessKey,
    },
  };
}

/** Unless told, HTTPS is the real service and plain HTTP is the first emulator, which Compose runs. */
function kindOf<const Kind extends string>(
  setting: Setting,
  { endpoint }: Shared,
  emulators: Kind[],
): Kind | 'real' {
  const kinds = [...emulators, 'real' as const];
  const asked = setting('KIND') ?? (endpoint.startsWith('https:') ? 'real' : emulators[0]);
  const kind = kinds.find((known) => known === asked);
  if (!kind) throw new Error(`"${asked}" is not a kind of server. Use one of: ${kinds.join(', ')}.`);
  return kind;
}
