import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { installLocked } from '../../packaging/test/locked-install.ts';

const folder = fileURLToPath(new URL('../programs', import.meta.url));

/** The path of Deno or Wrangler, which the first call installs. */
export async function installedProgram(name: 'deno' | 'wrangler') {
  await installLocked(folder);
  return join(folder, 'node_modules/.bin', name);
}

export async function loadMiniflare() {
  await installLocked(folder);
  return createRequire(join(folder, 'package.json'))('miniflare').Miniflare;
}

/** Keeps Deno off the network, and its cache in `home`. */
export const denoEnvironment = (home: string) => ({
  DENO_NO_UPDATE_CHECK: '1',
  DENO_DIR: join(home, 'deno'),
});

/** Keeps Wrangler off the network, and its settings and logs in `home`. The banner would look for a newer version. */
export const wranglerEnvironment = (home: string) => ({
  WRANGLER_HIDE_BANNER: 'true',
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_SEND_ERROR_REPORTS: 'false',
  WRANGLER_LOG_PATH: join(home, 'wrangler.log'),
  XDG_CONFIG_HOME: home,
});
