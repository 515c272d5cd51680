import { type FileStorage, StorageError } from '@larder/file-storage';

export function checkStorage(taker: string, storage: FileStorage): void {
  if (typeof storage?.scope === 'function') return;
  throw new StorageError('invalid-argument', `${taker} takes a FileStorage, not an adapter or a promise.`);
}

export function checkRequest(request: Request): void {
  if (typeof request?.headers?.get === 'function') return;
  throw new StorageError(
    'invalid-argument',
    'This is no standard Request. Under node:http, Express or Fastify use toNodeHandler; under Hono, c.req.raw.',
  );
}
