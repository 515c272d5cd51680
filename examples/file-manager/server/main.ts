/** Serves the file manager on this machine alone: `STORAGE_URL=s3://bucket pnpm file-manager`. */
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { s3Opener } from '@larder/aws-s3';
import { azureOpener } from '@larder/azure-storage-blob';
import { openStorage } from '@larder/file-storage';
import { gcsOpener } from '@larder/google-cloud-storage';
import { toNodeHandler } from '@larder/http';
import { createMemoryOpener } from '@larder/in-memory';
import { createLocalOpener } from '@larder/local-fs';
import { createApp, SIGNED_PATH } from './app.ts';

const { STORAGE_URL = 'memory:', PORT = '4700' } = process.env;

// A secret made at each start suits one process. A real application reads its own from the environment.
const signing = { baseUrl: SIGNED_PATH, secret: randomBytes(32).toString('base64') };
const openers = [createLocalOpener(signing), createMemoryOpener(signing), s3Opener, gcsOpener, azureOpener];

try {
  const storage = await openStorage(STORAGE_URL, openers);
  // By default Node gives a request five minutes to arrive, which is too little for a part on a slow line.
  const server = createServer(
    { requestTimeout: 0, headersTimeout: 60_000 },
    toNodeHandler(createApp(storage)),
  );
  await once(server.listen(Number(PORT), '127.0.0.1'), 'listening');
  console.log(`Showing ${storage.href()} at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  // A server that runs for weeks would do this once a day.
  storage.abortExpiredUploads().catch((error: Error) => console.error(error.message));
} catch (error) {
  console.error(`${(error as Error).message}\nCheck STORAGE_URL and PORT.`);
  process.exitCode = 1;
}
