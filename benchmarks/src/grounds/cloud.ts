import { fork } from 'node:child_process';
import { once } from 'node:events';
import { FileStorage } from '@larder/file-storage';
import { type Service, startService } from '../../../integration-tests/src/servers/index.ts';
import type { CloudName, Site } from '../contenders/client.ts';
import { loadCloud } from '../contenders/clouds.ts';
import { programPath } from '../running/programs.ts';
import { openDisk } from './disk.ts';
import type { Ground } from './ground.ts';

/** Refuses a real cloud that the environment names: a benchmark would run up its bill. */
export async function startLocalService(name: CloudName): Promise<Service> {
  const service = await startService(name);
  if (/^http:\/\/(127\.0\.0\.1|localhost):/.test(service.endpoint) && !service.bucket) return service;
  throw new Error(
    `The benchmarks make their own bucket on this machine. Unset the variables that name ${name}.`,
  );
}

/** A fresh bucket on a server of this machine, which contenders reach through the relay. */
export async function openCloud(store: CloudName): Promise<Ground> {
  const service = await startLocalService(store);
  const cloud = await loadCloud(store);
  const local = openDisk();

  const direct = new URL(service.endpoint);
  const relay = fork(programPath('relay'), [store, direct.port]);
  const [port] = await once(relay, 'message');
  const endpoint = service.endpoint.replace(direct.host, `127.0.0.1:${port}`);

  async function openBucket(): Promise<{ site: Site; storage: FileStorage; remove(): Promise<void> }> {
    const owner = await cloud.connect(service);
    const relayed = await cloud.connect(service, { bucket: owner.bucket, endpoint });
    const { bucket, url, env } = relayed;
    return {
      site: { store, service: { ...service, endpoint }, bucket, url, env, folder: local.site.root } as Site,
      storage: new FileStorage(owner.adapter),
      remove: async () => void (await Promise.all([relayed.close(), owner.close()])),
    };
  }
  let bucket = await openBucket();

  return {
    get site() {
      return bucket.site;
    },
    put: async (path, contents, lastModified) =>
      void (await bucket.storage.write(path, contents, { lastModified })),
    makeDirectory: async () => {},
    get: (path) => bucket.storage.read(path),
    countFiles: async (directory) => (await bucket.storage.list(directory).recursive().toArray()).length,
    // Azurite drops a whole container at once, and takes many seconds to empty one.
    async clear() {
      await Promise.all([bucket.remove(), local.clear()]);
      bucket = await openBucket();
    },
    settle: local.settle,
    async countRequests() {
      relay.send('count');
      return (await once(relay, 'message'))[0];
    },
    async close() {
      relay.disconnect();
      await Promise.all([bucket.remove(), local.close()]);
      await service.stop();
    },
  };
}
