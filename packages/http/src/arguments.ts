import { type FileStorage, StorageError } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';

export function checkStorage(caller: string, storage: FileStorage): void {
  if (typeof storage?.scope === 'function') return;
  throw new StorageError(
    'invalid-argument',
    `${caller} takes a FileStorage, not ${quote(storage)}. Await a promise, and put an adapter in new FileStorage(adapter).`,
  );
}

export function checkRequest(request: Request): void {
  if (typeof request?.headers?.get === 'function') return;
  throw new StorageError(
    'invalid-argument',
    'The request must be a standard Request. Under node:http, Express or Fastify use toNodeHandler; under Hono, c.req.raw.',
  );
}
