import { randomBytes } from 'node:crypto';
import { appendFile, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { FileStorage } from '@larder/file-storage';
import { LocalStorageAdapter } from '@larder/local-fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { END, filePart, formOf, postLikeABrowser, requestOf } from '../../forms/test/forms.ts';
import { wranglerEnvironment } from '../../runtimes/test/programs.ts';
import { startWorker } from '../../runtimes/test/workerd.ts';
import { connectS3 } from '../../src/clouds/s3.ts';
import { describeService } from '../../src/servers/describe-service.ts';
import { serve } from '../../src/servers/native/serve.ts';
import { attempt, inShell, run } from '../test/commands.ts';
import { SLOW } from '../test/scratch.ts';

const RECIPES = ['express', 'nestjs', 'fastify', 'hono', 'nextjs'];
const MAX_FILE_SIZE = 10_000_000;
const TEXT = 'Total: 5 €\n'.repeat(1000);

/** Follows the manual's steps for each application in `examples`, and drives it over HTTP. */
export function describeRecipes(repository: string, emptyRegistry: string) {
  describeService('s3', 'the recipes', (service) => {
    const stores = {
      'a disk': async (cwd: string) => {
        const root = join(cwd, 'uploads');
        return { url: pathToFileURL(root).href, adapter: new LocalStorageAdapter(root), close() {} };
      },
      S3: () => connectS3(service),
    };
    const settings = {
      FILES_SECRET: randomBytes(32).toString('hex'),
      AWS_ACCESS_KEY_ID: service.credentials.accessKeyId,
      AWS_SECRET_ACCESS_KEY: service.credentials.secretAccessKey,
    };

    async function setUpAndBuild(cwd: string, env = {}) {
      await appendFile(join(cwd, '.npmrc'), `@larder:registry=${emptyRegistry}\n`);
      await run(['npm', 'run', 'setup', '--prefer-offline', '--no-audit', '--no-fund'], { cwd });
      await run(['npm', 'run', 'build'], { cwd, env });
    }

    describe('hono-worker, on S3', () => {
      const cwd = join(repository, 'examples/hono-worker');
      const app = { origin: '', storage: undefined };

      beforeAll(async () => {
        await setUpAndBuild(cwd, wranglerEnvironment(join(cwd, '.wrangler')));
        const { url, adapter, close } = await connectS3(service);
        const { endpoint, stop } = await startWorker(
          await readFile(join(cwd, 'dist/main.js'), 'utf8'),
          () => ({ ...settings, STORAGE_URL: url }),
          JSON.parse(await readFile(join(cwd, 'wrangler.json'), 'utf8')),
        );
        Object.assign(app, { origin: endpoint, storage: new FileStorage(adapter) });
        return () => stop().then(close);
      }, SLOW);

      testApplication(app);
    });

    describe.each(RECIPES)('%s', (name) => {
      const cwd = join(repository, 'examples', name);

      beforeAll(() => setUpAndBuild(cwd), SLOW);

      if (name === 'nestjs') {
        test('passes its own tests, under Jest with the fake storage', { timeout: SLOW }, async () => {
          const command = ['npm', 'test', '--', `--cacheDirectory=${join(cwd, '.jest')}`];
          const { exitCode, output } = await attempt(command, { cwd });
          expect(output).toMatch(/^Tests: +2 passed/m);
          expect(exitCode).toBe(0);
        });
      }

      describe.each(Object.keys(stores))('on %s', (store) => {
        const app = { origin: '', storage: undefined };

        beforeAll(async () => {
          const { url, adapter, close } = await stores[store](cwd);
          const { endpoint, stop } = await serve((port) =>
            inShell(['npm', 'start', '--prefix', cwd], { ...settings, STORAGE_URL: url, PORT: String(port) }),
          );
          Object.assign(app, { origin: endpoint, storage: new FileStorage(adapter) });
          return () => stop().then(close);
        }, SLOW);

        testApplication(app);
      });
    });
  });
}

function testApplication(app: { origin: string; storage: FileStorage }) {
  const get = (url: string, headers = {}) => fetch(new URL(url, app.origin), { headers });
  const post = (body) => fetch(requestOf(body, `${app.origin}/uploads`));
  const storedPaths = async () => (await app.storage.list().toArray()).map(({ path }) => path);

  async function upload(...files) {
    const response = await post(formOf(...files));
    expect(response.status).toBe(201);
    return response.json();
  }

  test('shows a form', async () => {
    expect(await (await get('/')).text()).toContain('multipart/form-data');
  });

  test('stores the files of a form in that store, and serves them', async () => {
    const bytes = randomBytes(MAX_FILE_SIZE);
    const [film, note] = await upload(['film.mp4', bytes], ['../Größe 合同.txt', TEXT]);

    expect(note.name).toBe('Größe 合同.txt');
    expect(await app.storage.readToString(note.url.replace('/uploads/', ''))).toBe(TEXT);
    const whole = await get(film.url);
    expect(whole.headers.get('content-length')).toBe(String(MAX_FILE_SIZE));
    expect(Buffer.from(await whole.arrayBuffer()).equals(bytes)).toBe(true);
    const response = await get(note.url);
    expect(response.headers.get('content-type')).toBe('text/plain; charset=utf-8');
    expect(await response.text()).toBe(TEXT);
    expect((await get(note.url, { 'if-none-match': response.headers.get('etag') })).status).toBe(304);
    expect((await get('/uploads/missing.txt')).status).toBe(404);
  });

  test('serves a range uncompressed, to a client that would take gzip', async () => {
    const [{ url }] = await upload(['a.txt', TEXT]);

    const response = await get(url, { range: 'bytes=13-6512', 'accept-encoding': 'gzip' });

    expect(response.status).toBe(206);
    expect(response.headers.get('content-range')).toBe('bytes 13-6512/13000');
    expect(response.headers.get('content-encoding')).toBeNull();
    expect(await response.text()).toBe(TEXT.slice(0, 5500));
    expect((await get(url, { range: 'bytes=13000-' })).status).toBe(416);
  });

  test('serves a file that is stored with a Content-Encoding', async () => {
    await app.storage.write('packed.txt', gzipSync(TEXT), { contentEncoding: 'gzip' });
    const response = await get('/uploads/packed.txt');
    expect(response.headers.get('content-encoding')).toBe('gzip');
    expect(await response.text()).toBe(TEXT);
  });

  test('gives a signed link, which opens that file and no other', async () => {
    const [mine, other] = await upload(['März.txt', TEXT], ['b.txt', 'other']);

    const response = await get(mine.signedUrl);
    expect(response.headers.get('content-disposition')).toContain("filename*=UTF-8''M%C3%A4rz.txt");
    expect(await response.text()).toBe(TEXT);
    expect((await get(mine.signedUrl, { range: 'bytes=0-4' })).status).toBe(206);
    const [from, to] = [mine, other].map(({ url }) => url.replace('/uploads/', ''));
    expect((await get(mine.signedUrl.replace(from, to))).status).toBe(403);
  });

  test('refuses a file over the limit and a broken form, and keeps nothing of either', async () => {
    const before = await storedPaths();
    const first = filePart('a.txt', 'A');
    const large = filePart('b.txt', 'x'.repeat(2 * MAX_FILE_SIZE));

    expect(await postLikeABrowser(`${app.origin}/uploads`, first + large + END)).toBe(413);
    expect((await post(first + filePart('b.txt', 'B'))).status).toBe(400);
    await expect.poll(storedPaths, { timeout: 60_000 }).toEqual(before);
  });
}
