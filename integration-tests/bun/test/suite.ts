import { afterAll, describe, test } from 'bun:test';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runConformance } from '@larder/conformance';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { LocalStorageAdapter } from '@larder/local-fs';
import { azure } from '../../src/clouds/azure.ts';
import { gcs, throwawayAccount } from '../../src/clouds/gcs.ts';
import { s3 } from '../../src/clouds/s3.ts';

const stores = {
  s3: s3.connect,
  azure: azure.connect,
  gcs({ account, ...service }) {
    // The server checks signed URLs against the key that its own process made.
    Object.assign(throwawayAccount(), account);
    return gcs.connect(service);
  },
  memory: () => ({ adapter: new InMemoryStorageAdapter(), close() {} }),
  async disk() {
    const root = await mkdtemp(join(tmpdir(), 'larder-bun-'));
    return { adapter: new LocalStorageAdapter(root), close: () => rm(root, { recursive: true }) };
  },
};

const store = JSON.parse(process.env.LARDER_STORE);
const { adapter, close } = await stores[store.name](store);
afterAll(close, 120_000);
runConformance({ create: () => adapter, describe, test });
