import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { specifiers } from '../test/packages.ts';
import { SLOW, writeFiles } from '../test/scratch.ts';

const NODE = { module: 'nodenext' };
const BUNDLER = { module: 'preserve', moduleResolution: 'bundler' };

/** What `tsc` without `skipLibCheck` says of the project and of Larder's declarations. The SDKs' are not ours. */
function typeErrors(app: string, settings: object, files = ['typed.ts', 'entries.ts']) {
  const json = { strict: true, noEmit: true, target: 'es2022', types: ['node'], ...settings };
  const { options, errors } = ts.convertCompilerOptionsFromJson(json, app);
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => app };
  const program = ts.createProgram(
    files.map((file) => join(app, file)),
    options,
    host,
  );
  const ours = program
    .getSourceFiles()
    .filter(({ fileName }) => !/node_modules\/(?!@larder\/)/.test(fileName));
  const found = ours.flatMap((file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]);
  return ts.formatDiagnostics([...errors, ...program.getOptionsDiagnostics(), ...found], host);
}

export function describeTypes(app: string) {
  describe('the types, under TypeScript 5', { timeout: SLOW }, () => {
    const exports = specifiers.map((specifier, index) => `export * as entry${index} from '${specifier}';\n`);
    beforeAll(() => writeFiles(app, { 'entries.ts': exports.join('') }));

    test.each([
      ['nodenext', { ...NODE, lib: ['es2022'] }],
      ['nodenext with the DOM', { ...NODE, lib: ['es2022', 'dom'] }],
      ['bundler', { ...BUNDLER, lib: ['es2022'] }],
      ['bundler with the DOM', { ...BUNDLER, lib: ['es2022', 'dom'] }],
      ['nodenext at its strictest', { ...NODE, target: 'esnext', exactOptionalPropertyTypes: true }],
    ])('work with %s', (_, settings) => expect(typeErrors(app, settings)).toBe(''));

    test.each(['commonjs', 'node16', 'nodenext'])('work in a CommonJS project with %s', async (module) => {
      await writeFiles(app, { 'package.json': { type: 'commonjs' } });
      expect(typeErrors(app, { module, lib: ['es2022'] })).toBe('');
    });

    test('are the same in a CommonJS file and an ES module', async () => {
      const core = "import type { FileStorage } from '@larder/file-storage';\n";
      await writeFiles(app, {
        'made.cts': `${core}export declare const made: FileStorage;`,
        'used.mts': `${core}import { made } from './made.cjs';\nmade satisfies FileStorage;`,
      });
      expect(typeErrors(app, { module: 'node16' }, ['used.mts'])).toBe('');
    });
  });
}
