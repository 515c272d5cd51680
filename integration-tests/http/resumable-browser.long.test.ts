import { createHash, randomBytes } from 'node:crypto';
import { readFile, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { FileStorage } from '@larder/file-storage';
import { createUploadHandler, toNodeHandler } from '@larder/http';
import { LocalStorageAdapter } from '@larder/local-fs';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../packaging/test/scratch.ts';
import { ceph } from '../src/clouds/s3.ts';
import { describeService } from '../src/servers/describe-service.ts';
import { allowCors } from './test/allow-cors.ts';
import { describeInChromium } from './test/chromium.ts';
import { startCuttingProxy } from './test/cutting-proxy.ts';
import { listen } from './test/servers.ts';

const PART = 5 * 1024 ** 2;
const PARTS = 10;
const bytes = randomBytes((PARTS - 1) * PART + 12_345);
const folder = await scratchFolder();
const source = join(folder, 'film.bin');
await writeFile(source, bytes);

const digest = (contents) => createHash('sha256').update(contents).digest('hex');
const SCRIPT = await readFile(new URL('../../packages/http/dist/browser.js', import.meta.url));
const PAGE = `<input type="file"><output></output><script type="module">
  import { uploadResumable } from '/browser.js';
  const [input, output] = document.body.children;
  window.start = (endpoint) => {
    output.value = '';
    uploadResumable(input.files[0], { endpoint, concurrency: 3, headers: { authorization: 'token' } }).then(
      ({ path }) => (output.value = 'stored ' + path),
      ({ code }) => (output.value = 'failed ' + code),
    );
  };
</script>`;

/**
 * The page, and a handler on another origin behind a proxy that cuts. While `hold` is set, the handler keeps requests
 * for later parts waiting, so that the test can act in mid-upload at any speed.
 */
async function startSite(storage) {
  const pages = await listen(({ url }, outgoing) => {
    const [type, body] = url.endsWith('.js') ? ['text/javascript', SCRIPT] : ['text/html', PAGE];
    outgoing.writeHead(200, { 'content-type': type }).end(body);
  });
  const site = { origin: pages.origin, hold: undefined, errors: [] };
  const handler = createUploadHandler(storage, {
    identify: ({ headers }) => headers.get('authorization'),
    authorize: (_, { name }) => ({ path: name, partSize: PART }),
    cors: { origins: [pages.origin] },
    onError: (error) => site.errors.push(error),
  });
  const api = await listen(
    toNodeHandler(async (request) => {
      if (Number(new URL(request.url).searchParams.get('partNumber')) > 6) await site.hold;
      return handler(request);
    }),
  );
  onTestFinished(() => [pages, api].forEach(({ close }) => void close()));
  return Object.assign(site, { proxy: await startCuttingProxy([api.origin]) });
}

async function choose(page, site, path = source) {
  await page.locator('input').setInputFiles(path);
  await page.evaluate((endpoint) => window.start(endpoint), site.proxy.origin);
}

const outcome = (page) => page.locator('output:not(:empty)').textContent();

/** Starts an upload and waits for six parts. It gives the function that lets the others pass. */
async function sendSixParts(page, site, storage, path = source) {
  let release: () => void;
  site.hold = new Promise((resolve) => {
    release = resolve;
  });
  await choose(page, site, path);
  const stored = async () => (await (await storage.listUploads())[0]?.parts())?.length;
  await expect.poll(stored, { timeout: 100_000, interval: 200 }).toBe(6);
  return release;
}

/** `wire` is the proxy by which the parts should travel. */
async function cutAndReload(page, site, storage, wire) {
  wire.cuts = [0.5, 2.2, 4.9].map((parts) => Math.floor(parts * PART));
  // The first part to arrive shows the page that the store can be reached, so the cuts come after that.
  if (wire !== site.proxy) wire.cuts = wire.cuts.slice(2);
  const release = await sendSixParts(page, site, storage);
  await page.reload();
  expect([wire.cuts, await storage.fileExists('film.bin')]).toEqual([[], false]);

  const sent = [];
  page.on('request', (request) => {
    if (request.method() === 'PUT') sent.push(Number(new URL(request.url()).searchParams.get('partNumber')));
  });
  release();
  await choose(page, site);
  expect(await outcome(page)).toBe('stored film.bin');
  expect(Math.min(...sent)).toBeGreaterThan(6);
  expect(digest(await storage.readToBuffer('film.bin'))).toBe(digest(bytes));
  expect([await storage.listUploads(), site.errors, await page.evaluate(() => localStorage.length)]).toEqual([
    [],
    [],
    0,
  ]);
}

describeInChromium('a resumable upload in a browser', (open) => {
  const disk = (name) => new FileStorage(new LocalStorageAdapter(join(folder, name)));

  test('survives cuts and a reload, through the handler', async () => {
    const storage = disk('cut');
    const site = await startSite(storage);
    await cutAndReload(await open(site.origin), site, storage, site.proxy);
  });

  test('is refused when the file is changed on the disk meanwhile', async () => {
    const storage = disk('changed');
    const site = await startSite(storage);
    const page = await open(site.origin);
    const path = join(folder, 'draft.bin');
    await writeFile(path, bytes);
    const release = await sendSixParts(page, site, storage, path);
    await writeFile(path, 'edited', { flag: 'r+' });
    // The browser goes by the time, which a quick edit might leave as it was.
    await utimes(path, 1, 1);
    release();
    expect(await outcome(page)).toBe('failed precondition-failed');
    expect([await storage.fileExists('draft.bin'), await storage.listUploads()]).toEqual([false, []]);
  });

  describeService('ceph', 'on S3', (service) => {
    async function startBucket() {
      const wire = await startCuttingProxy([service.endpoint]);
      const connection = await ceph.connect(service, { adapter: { publicEndpoint: wire.origin } });
      onTestFinished(() => connection.close());
      const storage = new FileStorage(connection.adapter);
      return { wire, storage, bucket: connection.bucket, site: await startSite(storage) };
    }

    test('survives a cut and a reload, straight to the store', async () => {
      const { wire, storage, bucket, site } = await startBucket();
      await allowCors(service, bucket, site.origin);
      const page = await open(site.origin);
      const tokensAtStore = new Set();
      page.on('request', (request) => {
        if (request.url().startsWith(wire.origin)) tokensAtStore.add(request.headers().authorization);
      });
      await cutAndReload(page, site, storage, wire);
      expect([site.proxy.bytes < 100_000, [...tokensAtStore]]).toEqual([true, [undefined]]);
    });

    test('goes through the handler if the bucket has no CORS rule', async () => {
      const { wire, storage, site } = await startBucket();
      const page = await open(site.origin);
      await choose(page, site);
      expect(await outcome(page)).toBe('stored film.bin');
      expect([wire.bytes > 0, wire.bytes < 10_000]).toEqual([true, true]);
      expect(digest(await storage.readToBuffer('film.bin'))).toBe(digest(bytes));
    });
  });
});
