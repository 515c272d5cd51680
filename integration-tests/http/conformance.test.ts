import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runConformance } from '@larder/conformance';
import { FileStorage } from '@larder/file-storage';
import { createHandler, toNodeHandler } from '@larder/http';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { LocalStorageAdapter } from '@larder/local-fs';
import { afterAll, describe, expect, test } from 'vitest';
import { listen, SECRET } from './test/servers.ts';

const root = await mkdtemp(join(tmpdir(), 'larder-http-'));
afterAll(() => rm(root, { recursive: true, force: true }));

describe.each([
  ['memory', (options) => new InMemoryStorageAdapter(options)],
  ['the disk', (options) => new LocalStorageAdapter(root, options)],
])('the URLs of %s, over HTTP', async (_, create) => {
  const { server, origin, close } = await listen();
  afterAll(close);
  const adapter = create({ baseUrl: `${origin}/files`, secret: SECRET });
  server.on('request', toNodeHandler(createHandler(new FileStorage(adapter), { servePublic: true })));

  // Without them the suite would only check that the calls are refused.
  test('are all declared', () => {
    expect(adapter.capabilities).toMatchObject({
      publicUrls: true,
      temporaryUrls: true,
      uploadUrls: true,
      enforcesUploadType: true,
      enforcesUploadSize: true,
    });
  });

  runConformance({ create: () => adapter, only: /URL|prepared/, describe, test });
});
