import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import lockfile from 'proper-lockfile';
import { run } from './commands.ts';

const WAIT_FOR_LOCK = { stale: 60_000, retries: { retries: 900, factor: 1, minTimeout: 1000 } };

/**
 * Installs what a folder's `package-lock.json` names, unless that is there already. Such a folder is outside the
 * workspace, so only the tests that need it pay for it. Test files that run side by side share one install.
 */
export async function installLocked(folder: string) {
  const path = join(folder, 'package-lock.json');
  const wanted = await readFile(path, 'utf8');
  const installed = join(folder, 'node_modules/.installed-lockfile');
  const release = await lockfile.lock(path, WAIT_FOR_LOCK);
  try {
    if (wanted === (await readFile(installed, 'utf8').catch(() => ''))) return;
    await run(['npm', 'ci', '--no-audit', '--no-fund'], { cwd: folder });
    await writeFile(installed, wanted);
  } finally {
    await release();
  }
}
