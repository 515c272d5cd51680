import { fork } from 'node:child_process';
import { once } from 'node:events';
import { FileStorage } from '@larder/file-storage';
import { type Service, startService } from '../../../integration-tests/src/servers/index.ts';
import type { CloudName, Site } from '../contenders/client.ts';
import { loadCloud } from '../contenders/clouds.ts';
import { programPath } from '../running/programs.ts';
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
  const connection = await (await loadCloud(store)).connect(service);
  const storage = new FileStorage(connection.adapter);

  const direct = new URL(service.endpoint);
  const relay = fork(programPath('relay'), [store, direct.port]);
  const [port] = await once(relay, 'message');
  const endpoint = service.endpoint.replace(direct.host, `127.0.0.1:${port}`);

  return {
    site: { store, service: { ...service, endpoint }, bucket: connection.bucket } as Site,
    put: async (path, contents) => void (await storage.write(path, contents)),
    makeDirectory: async () => {},
    get: (path) => storage.read(path),
    countFiles: async (directory) => (await storage.list(directory).recursive().toArray()).length,
    clear: () => storage.deleteEverything(),
    settle: async () => {},
    async countRequests() {
      relay.send('count');
      return (await once(relay, 'message'))[0];
    },
    async close() {
      relay.disconnect();
      await connection.close();
      await service.stop();
    },
  };
}
