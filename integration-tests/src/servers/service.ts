interface Running {
  /** With no slash at the end. On Azure it includes the account. */
  readonly endpoint: string;
  /** A bucket or container that exists already. It is set only where tests should not make their own. */
  readonly bucket?: string | undefined;
  /** Ends what was started and removes its files. A server named by the environment is left alone. */
  stop(): Promise<void>;
}

export interface S3Service extends Running {
  readonly name: 's3' | 'ceph' | 'minio';
  readonly kind: 'versity' | 'ceph' | 'minio' | 'real';
  readonly region: string;
  readonly credentials: { readonly accessKeyId: string; readonly secretAccessKey: string };
}

export interface GcsService extends Running {
  readonly name: 'gcs';
  readonly kind: 'fake-gcs' | 'real';
  readonly projectId: string;
  /** A service account's key file. The emulator needs none. */
  readonly keyFilename?: string | undefined;
}

export interface AzureService extends Running {
  readonly name: 'azure';
  readonly kind: 'azurite' | 'real';
  readonly credentials: { readonly accountName: string; readonly accountKey: string };
}

export interface Services {
  s3: S3Service;
  ceph: S3Service;
  minio: S3Service;
  gcs: GcsService;
  azure: AzureService;
}

export type ServiceName = keyof Services;
export type Service = Services[ServiceName];

/** Ways to get each service. */
export type Starters<Name extends ServiceName = ServiceName> = { [N in Name]: () => Promise<Services[N]> };

/** This machine lacks what the service needs. A server that is there and fails is an ordinary error. */
export class ServiceUnavailable extends Error {
  override readonly name = 'ServiceUnavailable';

  constructor(problem: string, remedy: string) {
    super(`${problem}\nTo get it: ${remedy}`);
  }
}
