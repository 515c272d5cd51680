import { once } from 'node:events';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { FileStorage } from '@larder/file-storage';
import { LocalStorageAdapter } from '@larder/local-fs';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { azure } from '../src/clouds/azure.ts';
import { ceph, s3 } from '../src/clouds/s3.ts';
import { describeService } from '../src/servers/describe-service.ts';
import { allowCors } from './test/allow-cors.ts';
import { describeInChromium, throttle } from './test/chromium.ts';
import { type Listening, launch } from './test/servers.ts';

const MAIN = fileURLToPath(new URL('../../examples/file-manager/dist/main.js', import.meta.url));
const MARKUP = '<img src=x>.txt';
const FOREIGN = 'é "x" 倉.pdf';

const start = ({ url, env }) => launch(process.execPath, [MAIN], { ...env, STORAGE_URL: url, PORT: '0' });

async function connectDisk() {
  const root = await mkdtemp(join(tmpdir(), 'larder-file-manager-'));
  const close = () => rm(root, { recursive: true, force: true });
  return { adapter: new LocalStorageAdapter(root), url: pathToFileURL(root).href, close };
}

/** Drops files of `[name, text, repeats]` on the page. */
function drop(page, files) {
  return page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text, repeats = 1] of files)
      dataTransfer.items.add(new File([text.repeat(repeats)], name));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }, files);
}

const button = (page, name) => page.getByRole('button', { name, exact: true });
const link = (page, name) => page.getByRole('link', { name, exact: true });
const names = (page) => page.locator('#entries .name').allTextContents();

/** Lists the paths to which the page sends files. */
function watchUploads(page) {
  const paths = [];
  page.on('request', (request) => request.method() === 'PUT' && paths.push(new URL(request.url()).pathname));
  return paths;
}

async function behavesOn(open, connection, service = undefined) {
  const storage = new FileStorage(connection.adapter);
  const { origin, close } = await start(connection);
  afterAll(() => close().then(() => connection.close()));
  // A bucket that is lent keeps the rules that its owner gave it.
  if (service && !service.bucket) await allowCors(service, connection.bucket, origin);
  beforeEach(() => storage.deleteEverything());

  test('uploads, then previews, downloads and deletes', async () => {
    const page = await open(origin);
    const sentTo = watchUploads(page);
    await page.getByText('Nothing here yet').waitFor();
    await drop(page, [
      [MARKUP, '<b>é</b>'],
      [FOREIGN, '%PDF-1.4'],
    ]);
    await Promise.all([button(page, MARKUP).waitFor(), button(page, FOREIGN).waitFor()]);
    expect(await names(page)).toEqual([MARKUP, FOREIGN]);
    expect(sentTo).toHaveLength(2);
    // Of these stores, only Ceph holds a signed part to its size and drops one that is cut short.
    expect(sentTo.includes('/api/uploads')).toBe(service?.kind !== 'ceph');
    expect(await storage.mimeType(FOREIGN)).toBe('application/pdf');

    await button(page, MARKUP).click();
    expect(await page.locator('dialog pre').textContent()).toBe('<b>é</b>');
    expect(await page.locator('img[src=x], b').count()).toBe(0);
    await button(page, 'Close').click();

    const [download] = await Promise.all([
      page.waitForEvent('download'),
      link(page, `Download ${FOREIGN}`).click(),
    ]);
    // Chromium keeps quotes out of the names that it saves.
    expect(download.suggestedFilename()).toBe('é _x_ 倉.pdf');
    expect(await readFile(await download.path(), 'utf8')).toBe('%PDF-1.4');

    page.once('dialog', (dialog) => dialog.accept());
    await button(page, `Delete ${MARKUP}`).click();
    await button(page, MARKUP).waitFor({ state: 'detached' });
    expect((await storage.list().toArray()).map(({ path }) => path)).toEqual([FOREIGN]);
  });

  test('browses a folder by page, and shows a picture', async () => {
    const pictures = Array.from({ length: 52 }, (_, index) => `${100 + index}.svg`);
    const picture = '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"/>';
    await Promise.all(pictures.map((name) => storage.write(`a #1 & 倉/${name}`, picture)));
    const page = await open(origin);
    await link(page, 'a #1 & 倉').click();
    await button(page, 'Next').click();
    await page.getByText('Page 2').waitFor();
    expect([await names(page), await button(page, 'Next').isDisabled()]).toEqual([pictures.slice(50), true]);
    await button(page, 'Previous').click();
    await button(page, '100.svg').click();
    expect(await names(page)).toEqual(pictures.slice(0, 50));
    expect(
      await page.locator('dialog img').evaluate((image) => image.decode().then(() => image.naturalWidth)),
    ).toBe(30);
  });

  /** Drops 9 MB over a file, on a slow line, and waits until some of it is sent. */
  async function startSlowly() {
    await storage.write('film.bin', 'old');
    const page = await open(origin);
    const setSpeed = await throttle(page);
    await setSpeed(100_000);
    page.once('dialog', (dialog) => dialog.accept());
    await drop(page, [['film.bin', 'x', 9_000_000]]);
    await page.getByText(/B of 9 MB/).waitFor();
    return { page, setSpeed };
  }

  test('shows progress, and a cancelled upload leaves the old file and nothing else', async () => {
    const { page } = await startSlowly();
    const removed = page.waitForResponse((response) => response.request().method() === 'DELETE');
    await Promise.all([page.waitForEvent('requestfailed'), removed, button(page, 'Cancel').click()]);
    expect(await page.locator('#uploads li').count()).toBe(0);
    expect([await storage.readToString('film.bin'), await storage.listUploads()]).toEqual(['old', []]);
  });

  test('pauses and resumes', async () => {
    const { page, setSpeed } = await startSlowly();
    await Promise.all([page.waitForEvent('requestfailed'), button(page, 'Pause').click()]);
    await page.getByText(/^Paused at .* of 9 MB$/).waitFor();
    expect(await storage.listUploads()).toHaveLength(1);
    await setSpeed(-1);
    await button(page, 'Resume').click();
    await page.locator('#uploads li').waitFor({ state: 'detached' });
    expect([await storage.fileSize('film.bin'), await storage.listUploads()]).toEqual([9_000_000, []]);
  });

  test('replaces no file without leave', async () => {
    await storage.write('a.txt', 'old');
    const page = await open(origin);
    const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss());
    await drop(page, [['a.txt', 'new']]);
    await asked;
    await page.locator('#uploads li').waitFor({ state: 'detached' });
    expect(await storage.readToString('a.txt')).toBe('old');
  });
}

describeInChromium('the file manager', (open) => {
  describe('on the disk', async () => behavesOn(open, await connectDisk()));

  for (const cloud of [s3, ceph, azure]) {
    describeService(cloud.service, `on ${cloud.service}`, async (service) =>
      behavesOn(open, await cloud.connect(service, { prefix: `manager-${process.pid}` }), service),
    );
  }
});

describe('the file manager answers only its own page', () => {
  let manager: Listening;
  beforeAll(async () => {
    manager = await start({ url: 'memory:' });
    return manager.close;
  });

  test.each([
    [{}, 200],
    [{ host: 'localhost:1', origin: 'http://localhost:1', 'sec-fetch-site': 'same-origin' }, 200],
    [{ host: 'rebound.test' }, 403],
    [{ origin: 'http://127.0.0.1:1' }, 403],
    [{ origin: 'null' }, 403],
    [{ 'sec-fetch-site': 'cross-site' }, 403],
    [{ 'sec-fetch-site': 'same-site' }, 403],
  ])('%j gives %i', async (headers, status) => {
    const [response] = await once(get(`${manager.origin}/api/directory`, { headers }), 'response');
    expect(response.resume().statusCode).toBe(status);
  });
});
