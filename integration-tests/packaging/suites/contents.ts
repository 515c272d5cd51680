import { readFile } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { packages } from '../test/packages.ts';

const NEEDED =
  /^(package\.json|README\.md|CHANGELOG\.md|LICENSE|bin\/\w+\.js|dist\/[\w-]+\.(c?js|d\.c?ts|NOTICE))$/;

const packageOf = (specifier: string) => specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');

export function describeContents(tarballOf) {
  describe.each(packages)('the tarball of $name', ({ name, folder, entries }) => {
    let bytes: Uint8Array;
    let files: Map<string, string>;
    let manifest: Record<string, object>;

    beforeAll(async () => {
      bytes = new Uint8Array(await readFile(tarballOf(folder)));
      const unpacked = createPackageFromTarballData(bytes);
      const root = `/node_modules/${name}/`;
      files = new Map(unpacked.listFiles().map((path) => [path.replace(root, ''), unpacked.readFile(path)]));
      manifest = JSON.parse(files.get('package.json'));
    });

    test('passes publint', async () => {
      const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, strict: true });
      expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
    });

    test('passes are-the-types-wrong', async () => {
      const { types, problems = [] } = await checkPackage(createPackageFromTarballData(bytes));
      expect(types).toEqual(entries.length > 0 && { kind: 'included' });
      expect(problems).toEqual([]);
    });

    test('holds the build, the README and the licence, and no more', () => {
      const paths = [...files.keys()];
      expect(paths).toEqual(expect.arrayContaining(['README.md', 'LICENSE']));
      expect(paths.filter((path) => !NEEDED.test(path))).toEqual([]);
    });

    test('is built from its own sources, but for a CommonJS copy that comes with its licence', () => {
      const isLicensedCopy = (path: string, source: string) =>
        path.endsWith('.cjs') && files.has(`dist/${packageOf(source.split('node_modules/').at(-1))}.NOTICE`);
      const sources = [...files].flatMap(([path, text]) =>
        (text.match(/(?<=^\/\/#region ).*/gm) ?? []).filter((source) => !isLicensedCopy(path, source)),
      );
      expect(sources).not.toEqual([]);
      // The two S3 adapters share their rules, which the build copies so that neither package needs the other.
      const paths = sources.map((path) => (folder === 'aws-s3' ? path.replace(/^\.\.\/s3\//, '') : path));
      expect(paths.filter((path) => /^\.\.|node_modules|\btest\/|\.test\.|fixtures/.test(path))).toEqual([]);
    });

    test('imports the packages that it declares, and no others', () => {
      const imported = [...files]
        .filter(([path]) => /\.c?[jt]s$/.test(path))
        .flatMap(([, text]) => ts.preProcessFile(text, true, true).importedFiles)
        .filter(({ fileName }) => !fileName.startsWith('.') && !isBuiltin(fileName))
        .map(({ fileName }) => packageOf(fileName));
      const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
      expect(new Set(imported)).toEqual(new Set(declared));
    });
  });
}
