// Imports nothing of Larder's, so that the benchmarks can give these clients to other libraries.
import { Agent as HttpAgent } from 'node:http';
import { Agent as HttpsAgent } from 'node:https';
import {
  ContainerClient,
  type StoragePipelineOptions,
  StorageSharedKeyCredential,
} from '@azure/storage-blob';
import type { AzureService } from '../servers/index.ts';

export const QUICK_RETRIES: StoragePipelineOptions = {
  retryOptions: { retryDelayInMs: 1, maxRetryDelayInMs: 5 },
};

export interface AzureClient {
  readonly client: ContainerClient;
  closeSockets(): void;
}

/** A client with the account's key and sockets of its own. */
export function azureClient(
  service: AzureService,
  container: string,
  endpoint: string = service.endpoint,
): AzureClient {
  const { accountName, accountKey } = service.credentials;
  const agent = new (endpoint.startsWith('https:') ? HttpsAgent : HttpAgent)({ keepAlive: true });
  const options = { ...QUICK_RETRIES, agent };
  const credential = new StorageSharedKeyCredential(accountName, accountKey);
  return {
    client: new ContainerClient(`${endpoint}/${container}`, credential, options),
    closeSockets: () => agent.destroy(),
  };
}
