import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withNeededPackages } from '../../../tooling/needed-packages.mjs';
import { createApp } from '../test/app.ts';
import { checkout, run } from '../test/commands.ts';
import { packages, readManifest } from '../test/packages.ts';
import { SLOW } from '../test/scratch.ts';

/** pnpm asks the registry for a package's dependencies, even for those that the project has from tarballs. */
const dependOnLarder = packages.filter(({ manifest }) =>
  Object.keys(manifest.dependencies ?? {}).some((name) => name.startsWith('@larder/')),
);

export function describePnpm(scratch: string, tarballOf, emptyRegistry: string) {
  test.each(dependOnLarder)('pnpm adds $name from tarballs', { timeout: SLOW }, async (added) => {
    const { packageManager } = readManifest(checkout);
    const cwd = await createApp(join(scratch, `pnpm-${added.folder}`), emptyRegistry, { packageManager });

    await run(['pnpm', 'add', '--prefer-offline', ...withNeededPackages([added.folder]).map(tarballOf)], {
      cwd,
    });

    const specifiers = added.entries.map(({ specifier }) => specifier);
    const loaded = await run([process.execPath, 'load-entries.cjs', 'import', ...specifiers], { cwd });
    expect(JSON.parse(loaded)).toEqual(specifiers);
    for (const command of Object.keys(added.manifest.bin ?? {}))
      expect(await run(['pnpm', 'exec', command, '--version'], { cwd })).toContain(added.manifest.version);
  });
}
