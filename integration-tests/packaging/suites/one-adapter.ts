import { cp, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { expectToStoreFiles } from '../test/app.ts';
import { run } from '../test/commands.ts';

const SDKS = {
  'aws-s3': '@aws-sdk',
  'google-cloud-storage': '@google-cloud',
  'azure-storage-blob': '@azure',
};

/** The SDKs call `require`, which an ES bundle lacks. Azure's also reads `import.meta`, which a CommonJS one lacks. */
const REQUIRE = "const require = process.getBuiltinModule('module').createRequire(import.meta.url);";

async function installedIn(app: string) {
  const { packages } = JSON.parse(await readFile(join(app, 'package-lock.json'), 'utf8'));
  return Object.keys(packages).flatMap((path) => (path ? path.split('node_modules/').slice(-1) : []));
}

/** The bundle lands beside the project, where it can find no `node_modules`. */
async function bundle(app: string, format: 'esm' | 'cjs', input: object) {
  const outfile = join(app, '../bundles', `${basename(app)}.${format === 'esm' ? 'mjs' : 'cjs'}`);
  const options = { absWorkingDir: app, bundle: true, minify: true, platform: 'node', logLevel: 'silent' };
  const { warnings } = await build({ ...options, ...input, format, outfile });
  expect(warnings).toEqual([]);
  return outfile;
}

export function describeOneAdapter(appWith) {
  describe('the core with the disk', () => {
    const app = appWith('disk', ['file-storage', 'local-fs']);

    test('brings three small packages and no SDK', async () => {
      const ours = ['@larder/file-storage', '@larder/local-fs'];
      expect(await installedIn(app)).toEqual([...ours, 'magic-bytes.js', 'mime', 'picomatch']);
    });

    test.each(['esm', 'cjs'])('stores files from an esbuild bundle in %s', async (format) => {
      await expectToStoreFiles(
        process.execPath,
        await bundle(app, format, { entryPoints: ['import.mjs'] }),
        app,
      );
    });

    test('is bundled once when it is both imported and required', async () => {
      const contents = `import { FileStorage } from '@larder/file-storage';
        console.log(FileStorage === require('@larder/file-storage').FileStorage);`;
      const file = await bundle(app, 'cjs', { stdin: { contents, resolveDir: app } });
      expect(await run([process.execPath, file])).toBe('true\n');
    });

    test("knows the errors of the core's second copy", async () => {
      const modules = join(app, 'node_modules');
      await cp(join(modules, '@larder/file-storage'), join(modules, 'second-copy'), { recursive: true });

      expect(JSON.parse(await run([process.execPath, 'two-copies.mjs'], { cwd: app }))).toEqual({
        sameClass: false,
        code: 'not-found',
        isStorageError: true,
        isReadError: true,
        isWriteError: false,
      });
    });
  });

  describe.each(Object.entries(SDKS))('the core with %s', (folder, scope) => {
    const app = appWith(folder, ['file-storage', folder]);

    test('brings its own SDK and no other', async () => {
      const scopes = (await installedIn(app)).map((name) => name.split('/')[0]);
      expect(Object.values(SDKS).filter((sdk) => scopes.includes(sdk))).toEqual([scope]);
    });

    test('loads from an esbuild bundle', async () => {
      const contents = `import * as adapter from '@larder/${folder}'; console.log(Object.keys(adapter));`;
      const file = await bundle(app, 'esm', {
        stdin: { contents, resolveDir: app },
        banner: { js: REQUIRE },
      });
      expect(await run([process.execPath, file])).toContain('StorageAdapter');
    });
  });
}
