import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MiB } from '../contents.ts';
import type { Ground } from './ground.ts';

/** A fresh directory under the system's temporary one, reached with plain `fs`. */
export function openDisk(): Ground & { readonly site: { readonly root: string } } {
  const root = fs.mkdtempSync(join(tmpdir(), 'larder-bench-'));
  const remove = (): void => fs.rmSync(root, { recursive: true, force: true, maxRetries: 3 });
  process.once('exit', remove);
  return {
    site: { store: 'disk', root },
    async put(path, contents) {
      if (Buffer.isBuffer(contents)) fs.writeFileSync(join(root, path), contents);
      else await writeFile(join(root, path), contents);
    },
    makeDirectory: async (path) => void fs.mkdirSync(join(root, path), { recursive: true }),
    get(path) {
      const file = join(root, path);
      return fs.statSync(file).size > MiB
        ? fs.createReadStream(file, { highWaterMark: MiB })
        : [fs.readFileSync(file)];
    },
    async countFiles(directory) {
      if (!fs.existsSync(join(root, directory))) return 0;
      const entries = fs.readdirSync(join(root, directory), { recursive: true, withFileTypes: true });
      return entries.filter((entry) => entry.isFile() && entry.name.endsWith('.bin')).length;
    },
    async clear() {
      for (const name of fs.readdirSync(root)) fs.rmSync(join(root, name), { recursive: true });
    },
    async settle() {
      if (process.platform === 'linux') spawnSync('sync', ['--file-system', root]);
    },
    countRequests: async () => undefined,
    async close() {
      process.off('exit', remove);
      remove();
    },
  };
}
