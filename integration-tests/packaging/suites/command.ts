import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { attempt, run } from '../test/commands.ts';
import { packages } from '../test/packages.ts';
import { writeFiles } from '../test/scratch.ts';

export function describeCommand(appWith, endpoint: string) {
  describe('the installed command', () => {
    const cwd = appWith('command', ['cli']);
    const larder = join(cwd, 'node_modules/.bin/larder');

    test('knows its version', async () => {
      const { version } = packages.find(({ folder }) => folder === 'cli').manifest;
      expect(await run([larder, '--version'], { cwd })).toContain(version);
    });

    test('copies a file', async () => {
      await writeFiles(cwd, { 'from.txt': 'Grüße' });
      await run([larder, 'cp', 'from.txt', 'to/copy.txt'], { cwd });
      expect(await readFile(join(cwd, 'to/copy.txt'), 'utf8')).toBe('Grüße');
    });

    test.each([
      ['s3', '@larder/aws-s3'],
      ['gs', '@larder/google-cloud-storage'],
      ['azblob', '@larder/azure-storage-blob'],
    ])('names the package that %s: URLs need', async (scheme, name) => {
      const url = `${scheme}://bucket/?endpoint=${endpoint}`;
      const { exitCode, output } = await attempt([larder, 'ls', url], { cwd });
      expect(output).toContain(`npm install ${name}`);
      expect(exitCode).not.toBe(0);
    });
  });
}
