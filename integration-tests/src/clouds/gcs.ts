import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Bucket, Storage, type StorageOptions } from '@google-cloud/storage';
import { FileStorage } from '@larder/file-storage';
import { encodePath } from '@larder/file-storage/adapter';
import { GoogleCloudStorageAdapter } from '@larder/google-cloud-storage';
import type { GcsService } from '../servers/index.ts';
import type { Cloud, Connection } from './cloud.ts';

interface ServiceAccount {
  readonly client_email: string;
  readonly private_key: string;
}

let account: ServiceAccount | undefined;

/** Signs URLs for emulators. Google has never heard of it. */
export function throwawayAccount(): ServiceAccount {
  account ??= {
    client_email: 'tests@larder.invalid',
    private_key: generateKeyPairSync('rsa', { modulusLength: 2048 })
      .privateKey.export({ type: 'pkcs8', format: 'pem' })
      .toString(),
  };
  return account;
}

const QUICK_RETRIES: StorageOptions['retryOptions'] = { maxRetryDelay: 0.002 };

/** A client for a server on this machine. It never asks Google for a token: its requests carry a made-up one. */
export function localClient(endpoint: string, options: StorageOptions = {}): Storage {
  const client = new Storage({
    apiEndpoint: endpoint,
    projectId: 'larder',
    credentials: throwawayAccount(),
    retryOptions: QUICK_RETRIES,
    ...options,
  });
  // SDK 9 calls an interceptor's `resolved`, and SDK 7 and 8 call its `request`.
  const forSdk9 = {
    async resolved(request: { headers: Headers }) {
      request.headers.set('authorization', 'Bearer tests');
      return request;
    },
  };
  client.interceptors.push({
    ...forSdk9,
    request: (request) => ({
      uri: '',
      ...request,
      headers: { ...request.headers, authorization: 'Bearer tests' },
    }),
  });
  return client;
}

function clientFor({ kind, projectId, keyFilename }: GcsService, endpoint: string): Storage {
  if (kind !== 'real') return localClient(endpoint, { projectId });
  if (!keyFilename) throw new Error("Set LARDER_GCS_KEY_FILE to a service account's key file.");
  return new Storage({ apiEndpoint: endpoint, projectId, keyFilename, useAuthWithCustomEndpoint: true });
}

/** An emulator is asked without the SDK, because version 9 would fetch a token from Google whatever the endpoint. */
async function changeBucket(service: GcsService, bucket: Bucket, action: 'create' | 'delete'): Promise<void> {
  if (service.kind === 'real') return void (await bucket[action]());
  const buckets = `${service.endpoint}/storage/v1/b`;
  const response = await (action === 'create'
    ? fetch(`${buckets}?project=${service.projectId}`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ name: bucket.name }),
      })
    : fetch(`${buckets}/${bucket.name}`, { method: 'DELETE' }));
  const text = await response.text();
  if (!response.ok)
    throw new Error(`Could not ${action} the bucket ${bucket.name}: ${response.status} ${text}`);
}

export const gcs: Cloud<'gcs'> = {
  service: 'gcs',
  chunkSize: 256 * 1024,

  async connect(service, options = {}): Promise<Connection> {
    const bucket = options.bucket ?? service.bucket ?? `larder-${randomUUID()}`;
    const isFresh = !options.bucket && !service.bucket;
    const prefix = options.prefix || (isFresh || options.bucket ? '' : `larder-${randomUUID()}`);
    const endpoint = options.endpoint ?? service.endpoint;
    const direct = clientFor(service, service.endpoint).bucket(bucket);
    if (isFresh) await changeBucket(service, direct, 'create');

    const folder = await mkdtemp(join(tmpdir(), 'larder-gcs-'));
    const keyFile = service.keyFilename ?? join(folder, 'key.json');
    if (!service.keyFilename) {
      await writeFile(keyFile, JSON.stringify({ type: 'service_account', ...throwawayAccount() }));
    }

    const auth = service.kind === 'real' && { useAuthWithCustomEndpoint: 'true' };
    return {
      adapter: new GoogleCloudStorageAdapter(clientFor(service, endpoint).bucket(bucket), { prefix }),
      bucket,
      url: `gs://${bucket}/${encodePath(prefix)}?${new URLSearchParams({ endpoint, projectId: service.projectId, ...auth })}`,
      env: { GOOGLE_APPLICATION_CREDENTIALS: keyFile, METADATA_SERVER_DETECTION: 'none' },
      async close(): Promise<void> {
        await rm(folder, { recursive: true, force: true });
        if (options.bucket) return;
        await new FileStorage(
          new GoogleCloudStorageAdapter(direct, { prefix: isFresh ? '' : prefix }),
        ).deleteEverything();
        if (isFresh) await changeBucket(service, direct, 'delete');
      },
    };
  },
};
