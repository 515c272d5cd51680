import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { FileStorage } from '@larder/file-storage';
import { LocalStorageAdapter } from '@larder/local-fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fingerprint, seededBytes } from '../src/faults/contents.ts';
import { loseReply } from '../src/network/index.ts';
import { describeAzure, describeGcs, describeS3, hiddenFiles, temporaryFolder } from './test/stores.ts';

const SENDER = fileURLToPath(new URL('test/send.mjs', import.meta.url));
const PATIENCE = 600_000;

function startSender(job, env = {}) {
  const child = spawn(process.execPath, [SENDER, JSON.stringify(job)], { env: { ...process.env, ...env } });
  const ended = Promise.all([once(child, 'exit'), text(child.stdout), text(child.stderr)]).then(
    ([[code, signal], id, errors]) => {
      if (code) throw new Error(errors);
      return { wasKilled: signal === 'SIGKILL', id: id.trim() };
    },
  );
  return { child, ended };
}

/** Kills a sender at one step after another until one survives, and finishes each one's upload in this process. */
async function crashAtEveryStep({ storage, bytes, partSize }, runSender) {
  const source = join(await temporaryFolder(), 'source.bin');
  await writeFile(source, bytes);
  const partsFound = new Set();
  for (let step = 0, wasKilled = true; wasKilled; step += 1) {
    const { etag } = await storage.write('a.bin', 'old');
    const options = { size: bytes.length, partSize, ifMatch: etag };
    const sender = await runSender({ source, options }, step);
    wasKilled = sender.wasKilled;
    expect(['old', fingerprint(bytes)]).toContain(fingerprint(await storage.readToBuffer('a.bin')));
    expect((await storage.list('', { deep: true }).toArray()).map(({ path }) => path)).toEqual(['a.bin']);

    const upload = sender.id
      ? await storage.resumeUpload(sender.id)
      : ((await storage.listUploads())[0] ?? (await storage.createUpload('a.bin', options)));
    const found = await upload.parts();
    const totals = [];
    await upload.send(source, { onProgress: ({ bytesWritten }) => totals.push(bytesWritten) });

    partsFound.add(found.length);
    if (found.length > 0)
      expect(totals[0], `step ${step}`).toBe(Math.min(found.length * partSize, bytes.length));
    expect(fingerprint(await storage.readToBuffer('a.bin')), `step ${step}`).toBe(fingerprint(bytes));
    expect(await hiddenFiles(storage.adapter), `step ${step}`).toEqual(['record.json', 'source']);
    await upload.abort();
  }
  expect([...partsFound]).toEqual([0, 1, 2, 3]);
}

test('on a disk, a sender that is killed at any step is resumed', { timeout: PATIENCE }, async () => {
  const root = await temporaryFolder();
  const storage = new FileStorage(new LocalStorageAdapter(root));
  await crashAtEveryStep(
    { storage, bytes: seededBytes('disk', 2017), partSize: 1000 },
    (job, dieAt) => startSender({ ...job, url: pathToFileURL(root), dieAt }).ended,
  );

  // The sender that died inside its first write left a folder with no record.
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 7 * 86_400_000 });
  onTestFinished(() => void vi.useRealTimers());
  expect(await storage.abortExpiredUploads()).toBe(1);
  expect(await readdir(root)).not.toContain('.larder-uploads');
});

function testCrashes({ open, relay, bytes, partSize }) {
  test('a sender that is killed after any request that changes the store is resumed', {
    timeout: PATIENCE,
  }, async () => {
    const { storage, url, env } = await open();
    await crashAtEveryStep({ storage, bytes, partSize }, async (job, step) => {
      const { child, ended } = startSender({ ...job, url }, env);
      let changes = 0;
      const meanwhile = () => child.kill('SIGKILL') && ended;
      relay.intercept(({ method }) =>
        !['GET', 'HEAD'].includes(method) && changes++ === step ? loseReply({ meanwhile }) : undefined,
      );
      const result = await ended;
      await relay.answered();
      relay.reset();
      return result;
    });
  });
}

describeS3('s3', 'Crashes on S3', testCrashes);
describeGcs('Crashes on Cloud Storage', testCrashes);
describeAzure('Crashes on Azure', testCrashes);
