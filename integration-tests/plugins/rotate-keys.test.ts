import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FileStorage } from '@larder/file-storage';
import { LocalStorageAdapter } from '@larder/local-fs';
import { checksum, encryption, rotateKeys } from '@larder/plugins';
import { expect, onTestFinished, test } from 'vitest';
import { connectS3 } from '../src/clouds/s3.ts';
import { describeService } from '../src/servers/describe-service.ts';

const [first, second] = [Buffer.alloc(32, 1), Buffer.alloc(32, 2)];
const FILES = { empty: Buffer.alloc(0), 'd/short': Buffer.from('hello'), 'd/staged': randomBytes(9_000_000) };
const ATTRIBUTES = { mimeType: 'a/b', cacheControl: 'no-store', metadata: { owner: 'ada' } };

async function encryptAndRotate(adapter, conditional) {
  const plain = new FileStorage(adapter);
  const visibility = plain.capabilities.visibility === 'per-file' ? 'public' : undefined;
  const dates = {};
  for (const [path, bytes] of Object.entries(FILES)) {
    await plain.write(path, bytes, { ...ATTRIBUTES, visibility });
    dates[path] = (await plain.statFile(path)).lastModifiedMs;
  }
  for (const options of [{ keys: [first], allowUnencrypted: true }, { keys: [second, first] }]) {
    const plugins = [encryption(options), checksum()];
    expect(await rotateKeys(adapter, { plugins })).toMatchObject({ rewritten: 3, conditional });
    expect(await rotateKeys(adapter, { plugins })).toMatchObject({ rewritten: 0, skipped: 3 });
  }
  const storage = new FileStorage(adapter, {
    plugins: [encryption({ keys: [second] }), checksum({ required: true })],
  });
  for (const [path, bytes] of Object.entries(FILES)) {
    expect(bytes.equals(await storage.readToBuffer(path))).toBe(true);
    expect(await storage.statFile(path)).toMatchObject({ ...ATTRIBUTES, lastModifiedMs: dates[path] });
    if (visibility) expect(await storage.visibility(path)).toBe(visibility);
  }
}

test('files on a disk are encrypted and then moved to another key', async () => {
  const root = await mkdtemp(join(tmpdir(), 'larder-plugins-'));
  onTestFinished(() => rm(root, { recursive: true, force: true }));
  await encryptAndRotate(new LocalStorageAdapter(root), true);
});

describeService('s3', 'S3', (service) => {
  test.each([
    ['with conditions', {}, true],
    ['as a generic service, without conditions', { provider: 'generic' }, false],
  ])('files are encrypted and then moved to another key, %s', async (_name, options, conditional) => {
    const { adapter, close } = await connectS3(service, { adapter: options });
    onTestFinished(close);
    await encryptAndRotate(adapter, conditional);
  });
});
