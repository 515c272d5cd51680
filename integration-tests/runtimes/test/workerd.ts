import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { run } from '../../packaging/test/commands.ts';
import { freePort } from '../../src/servers/free-port.ts';
import { installedProgram, loadMiniflare, wranglerEnvironment } from './programs.ts';

/** The part of a Wrangler configuration that decides which APIs a Worker has. */
export const COMPATIBILITY = { compatibility_date: '2026-04-26', compatibility_flags: ['nodejs_compat'] };

/** The script that `wrangler deploy` would upload. */
export async function bundle(main: string, config = COMPATIBILITY) {
  const cwd = await mkdtemp(join(tmpdir(), 'larder-wrangler-'));
  try {
    await writeFile(join(cwd, 'wrangler.json'), JSON.stringify({ name: 'app', main, ...config }));
    const command = [await installedProgram('wrangler'), 'deploy', '--dry-run', '--outdir=dist'];
    await run(command, { cwd, env: wranglerEnvironment(cwd) });
    return await readFile(join(cwd, 'dist', `${basename(main, '.mjs')}.js`), 'utf8');
  } finally {
    await rm(cwd, { recursive: true, force: true });
  }
}

/** Runs a bundled Worker on workerd, with the variables that `variablesFor` gives for its origin. */
export async function startWorker(script: string, variablesFor, config = COMPATIBILITY) {
  const Miniflare = await loadMiniflare();
  const port = await freePort();
  const endpoint = `http://127.0.0.1:${port}`;
  const worker = new Miniflare({
    modules: [{ type: 'ESModule', path: 'worker.js', contents: script }],
    compatibilityDate: config.compatibility_date,
    compatibilityFlags: config.compatibility_flags,
    bindings: variablesFor(endpoint),
    host: '127.0.0.1',
    port: 0,
    // Miniflare's own port imitates Cloudflare's proxy, and unlike that proxy it compresses ranges.
    unsafeDirectSockets: [{ host: '127.0.0.1', port }],
    // Otherwise Miniflare asks Cloudflare what to put in `request.cf`.
    cf: false,
  });
  await worker.ready.catch(async (error) => {
    await worker.dispose().catch(() => {});
    throw error;
  });
  return { endpoint, stop: () => worker.dispose() };
}
