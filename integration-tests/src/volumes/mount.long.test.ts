import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test, vi } from 'vitest';
import { asUser, describeVolume, VOLUME_NAMES } from './index.ts';

const mounts = () => readFile('/proc/self/mounts', 'utf8');

for (const name of VOLUME_NAMES) {
  describeVolume(name, `the ${name} volume`, (volume) => {
    test('is mounted, and a user who is not root can write to it', async () => {
      expect(await mounts()).toContain(volume.path);
      const file = join(await volume.directory(), 'a.txt');
      await asUser(async () => {
        expect(process.geteuid()).not.toBe(0);
        await writeFile(file, 'text');
      });
      expect(await readFile(file, 'utf8')).toBe('text');
    });
  });
}

describeVolume('exfat', 'a process that is killed', () => {
  test('leaves no mount and no file', async () => {
    const contents = `import { mountVolume } from './mount.ts'; console.log((await mountVolume('exfat')).path);`;
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
      bundle: true,
      platform: 'node',
      format: 'esm',
      write: false,
    });
    const child = spawn(process.execPath, ['--input-type=module', '--eval', outputFiles[0].text]);
    const path = String(await once(child.stdout, 'data')).trim();
    expect(await mounts()).toContain(path);

    child.kill('SIGKILL');

    await vi.waitFor(() => expect(existsSync(dirname(path))).toBe(false), 60_000);
    expect(await mounts()).not.toContain(path);
  });
});
