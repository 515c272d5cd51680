import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FileStorage } from '@larder/file-storage';
import type { Call, StorageAdapter } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { LocalStorageAdapter } from '@larder/local-fs';
import { afterAll, describe, onTestFinished } from 'vitest';
import { serveCopies } from '../../azure/test/copying-relay.ts';
import { describeFront } from '../../gcs/test/front/index.ts';
import { azure } from '../../src/clouds/azure.ts';
import { gcs } from '../../src/clouds/gcs.ts';
import { s3 } from '../../src/clouds/s3.ts';
import { seededBytes } from '../../src/faults/contents.ts';
import { startRelay } from '../../src/network/index.ts';
import { describeService } from '../../src/servers/describe-service.ts';

const { signal } = new AbortController();
export const call: Call = { signal, throwIfAborted() {}, keepAlive() {}, forCleanUp: () => call };

/** The files under the reserved name, as the adapter itself lists them. */
export async function hiddenFiles(adapter: StorageAdapter) {
  const { entries } = await adapter.list('.larder-uploads/', { deep: true, namesOnly: true }, call);
  return entries
    .map(({ key }) => key.replace(/^\.larder-uploads\/[^/]*\/?/, ''))
    .filter((name) => name !== '');
}

export async function temporaryFolder() {
  const folder = await mkdtemp(join(tmpdir(), 'larder-uploads-'));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs the tests on memory and on a disk. `open` gives an empty store. */
export function describeLocal(title, define) {
  describe(`${title}, in memory`, () => define(async () => new InMemoryStorageAdapter()));
  describe(`${title}, on a disk`, () => define(async () => new LocalStorageAdapter(await temporaryFolder())));
}

/** Gives each test a fresh bucket behind a relay, and a file of two parts and a little. */
async function rigFor(cloud, service, endpoint = service.endpoint) {
  const relay = await startRelay(endpoint, { patient: true });
  afterAll(() => relay.stop());
  const partSize = cloud.service === 's3' ? cloud.chunkSize : 1000;
  const bytes = seededBytes('upload', 2 * partSize + 17);
  return {
    service,
    relay,
    partSize,
    bytes,
    async open(through = relay.endpoint) {
      relay.reset();
      const connection = await cloud.connect(service, { endpoint: through });
      onTestFinished(() => connection.close());
      return { ...connection, storage: new FileStorage(connection.adapter) };
    },
  };
}

export function describeS3(name, title, define, cloud = s3) {
  describeService(name, title, async (service) => define(await rigFor(cloud, service)));
}

export function describeGcs(title, define) {
  describeFront(title, async (service) => define(await rigFor(gcs, service)));
}

/** Azurite cannot copy a block from a URL, so a second relay does that for it. */
export function describeAzure(title, define) {
  describeService('azure', title, async (service) => {
    const copier = await startRelay(service.endpoint);
    afterAll(() => copier.stop());
    copier.intercept(serveCopies(service));
    define(await rigFor(azure, service, copier.endpoint));
  });
}
