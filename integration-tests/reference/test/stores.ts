import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FileStorage } from '@larder/file-storage';
import { createHandler, toNodeHandler } from '@larder/http';
import { LocalStorageAdapter } from '@larder/local-fs';
import { onTestFinished } from 'vitest';
import { connectS3 } from '../../src/clouds/s3.ts';

export async function folder() {
  const root = await mkdtemp(join(tmpdir(), 'larder-reference-'));
  onTestFinished(() => rm(root, { recursive: true, force: true }));
  return root;
}

/** A new directory, with a server that answers its URLs. */
export async function openDisk() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const baseUrl = `http://127.0.0.1:${server.address().port}/files`;
  const adapter = new LocalStorageAdapter(await folder(), { baseUrl, secret: crypto.randomUUID() });
  server.on('request', toNodeHandler(createHandler(new FileStorage(adapter), { servePublic: true })));
  return adapter;
}

export async function openBucket(service) {
  const connection = await connectS3(service);
  onTestFinished(() => connection.close());
  return connection.adapter;
}

export function errorOf(call) {
  return call.then(
    () => Promise.reject(new Error('The call succeeded.')),
    (error) => error,
  );
}

export async function fetchText(url) {
  const response = await fetch(url);
  const text = await response.text();
  return response.ok ? text : undefined;
}
