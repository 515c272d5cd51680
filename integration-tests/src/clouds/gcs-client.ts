// Imports nothing of Larder's, so that the benchmarks can give these clients to other libraries.
import { generateKeyPairSync } from 'node:crypto';
import { Storage, type StorageOptions } from '@google-cloud/storage';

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
