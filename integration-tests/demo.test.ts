import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { FileStorage } from '@larder/file-storage';
import { LocalStorageAdapter } from '@larder/local-fs';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { azure } from './src/clouds/azure.ts';
import { gcs } from './src/clouds/gcs.ts';
import { s3 } from './src/clouds/s3.ts';
import { seededBytes } from './src/faults/contents.ts';
import { describeService } from './src/servers/describe-service.ts';

const DEMO = fileURLToPath(new URL('../examples/dist/demo.js', import.meta.url));
const FILES = {
  'a b+%.md': '# Notes',
  'data/large.bin': seededBytes('large', 20_000_000),
  'empty.txt': '',
  '合同/é.json': '{}',
};

let scratch: string;

beforeAll(async () => {
  scratch = await mkdtemp(join(tmpdir(), 'larder-'));
  const folder = new FileStorage(new LocalStorageAdapter(join(scratch, 'folder')));
  for (const [path, contents] of Object.entries(FILES)) await folder.write(path, contents);
});

afterAll(() => rm(scratch, { recursive: true }));

async function demo(url, env = {}) {
  const options = { env: { ...process.env, ...env } };
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [DEMO, join(scratch, 'folder'), url],
    options,
  );
  expect(stdout).toContain('Read back 4 files: 4 checksums match, 0 differ');
  return stdout;
}

async function expectStoredOnce(adapter, url, env) {
  expect(await demo(url, env)).toContain('Stored 4 files, 20.0 MB; 0 were there already');
  const stored = await new FileStorage(adapter).scope('larder-demo').list().recursive().toArray();
  expect(stored.map(({ path }) => path)).toEqual(Object.keys(FILES));
  expect(await demo(url, env)).toContain('Stored 0 files, 0.0 MB; 4 were there already');
}

test('the demo runs on a memory: URL', async () => {
  expect(await demo('memory:')).toContain('Stored 4 files');
});

test('the demo runs on a file: URL', async () => {
  const root = join(scratch, 'store');
  await expectStoredOnce(new LocalStorageAdapter(root), pathToFileURL(root).href);
});

test('the demo names the URLs that it takes', async () => {
  await expect(demo('nowhere:')).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('file: memory: s3: gs: azblob:'),
  });
});

for (const cloud of [s3, gcs, azure]) {
  describeService(cloud.service, `the demo on ${cloud.service}`, (service) => {
    test('stores a folder, and finds it there the second time', async () => {
      const { adapter, url, env, close } = await cloud.connect(service, { prefix: `demo ${Date.now()}` });
      onTestFinished(close);
      await expectStoredOnce(adapter, url, env);
    });
  });
}
