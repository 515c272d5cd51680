import type { Bucket, StorageOptions } from '@google-cloud/storage';
import { FileStorage } from '@larder/file-storage';
import { GoogleCloudStorageAdapter, type GoogleCloudStorageOptions } from '@larder/google-cloud-storage';
import { onTestFinished } from 'vitest';
import { localClient } from '../../src/clouds/gcs.ts';
import { type Reply, type Script, startScriptedServer } from '../../src/network/index.ts';
import { json, refusal } from './front/emulator.ts';

export { json, refusal };

export const CHUNK = 256 * 1024;
export const OBJECT = { name: 'a', size: '4', generation: '7', timeCreated: '2025-01-02T03:04:05.678Z' };
export const SESSION: Reply = {
  headers: { location: 'http://127.0.0.1:1/upload/storage/v1/b/files/o?upload_id=SECRET' },
};

export function download(body: string | Uint8Array, headers: Reply['headers'] = {}): Reply {
  return {
    body,
    headers: { 'x-goog-generation': 7, 'x-goog-stored-content-length': body.length, ...headers },
  };
}

export function xmlRefusal(status: number, code: string, message: string): Reply {
  return {
    status,
    body: `<?xml version='1.0' encoding='UTF-8'?><Error><Code>${code}</Code><Message>${message}</Message></Error>`,
  };
}

/** A server for one test. */
export async function serve(script: Script) {
  const server = await startScriptedServer(script);
  onTestFinished(() => server.stop());
  return server;
}

export function storageOn(bucket: Bucket, options?: GoogleCloudStorageOptions): FileStorage {
  return new FileStorage(new GoogleCloudStorageAdapter(bucket, options));
}

/** A storage on the bucket `files` of a scripted server. */
export async function scripted(
  script: Script,
  options?: GoogleCloudStorageOptions,
  settings?: StorageOptions,
) {
  const { endpoint, requests } = await serve(script);
  const client = localClient(endpoint, settings);
  return { storage: storageOn(client.bucket('files'), options), client, requests, endpoint };
}

/** Answers each request with the next reply, and any further ones with the last. */
export function inTurn(...replies: Reply[]): Script {
  return ({ index }) => replies[index] ?? replies.at(-1);
}

/** Gives every request of a healthy service a fitting answer. */
export const healthy: Script = ({ method, path, query, headers }) => {
  if (path.startsWith('/files/')) return download('text');
  if (path.includes('/rewriteTo/')) return json({ done: true, resource: OBJECT });
  if (query.get('uploadType') === 'resumable') return SESSION;
  const end = /-(\d+)\/\*$/.exec(headers['content-range'] ?? '')?.[1];
  if (end) return { status: 308, headers: { range: `bytes=0-${end}` } };
  return method === 'DELETE' ? { status: 204 } : json(OBJECT);
};
