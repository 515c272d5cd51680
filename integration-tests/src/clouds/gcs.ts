import { randomUUID } from 'node:crypto';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Bucket, Storage } from '@google-cloud/storage';
import { FileStorage } from '@larder/file-storage';
import { encodePath } from '@larder/file-storage/adapter';
import { GoogleCloudStorageAdapter } from '@larder/google-cloud-storage';
import type { GcsService } from '../servers/index.ts';
import type { Cloud, Connection } from './cloud.ts';
import { localClient, throwawayAccount } from './gcs-client.ts';

export { localClient, throwawayAccount };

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
