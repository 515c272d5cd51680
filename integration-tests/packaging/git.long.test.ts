import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'vitest';
import { createApp, expectToStoreFiles } from './test/app.ts';
import { checkout, run } from './test/commands.ts';
import { startEmptyRegistry } from './test/empty-registry.ts';
import { readManifest } from './test/packages.ts';
import { copyRepository, SLOW, scratchFolder, writeFiles } from './test/scratch.ts';

const scratch = await scratchFolder();
const emptyRegistry = await startEmptyRegistry();

test('pnpm builds and installs the core and an adapter from a git URL', { timeout: SLOW }, async () => {
  const repository = join(scratch, 'larder');
  const commit = await copyRepository(repository);
  const sources = ['file-storage', 'local-fs'].map(
    (folder) => `@larder/${folder}@git+${pathToFileURL(repository)}#${commit}&path:packages/${folder}`,
  );
  const { packageManager } = readManifest(checkout);
  const cwd = await createApp(join(scratch, 'app'), emptyRegistry, { packageManager });
  await writeFiles(cwd, { 'pnpm-workspace.yaml': { onlyBuiltDependencies: sources } });

  await run(['pnpm', 'add', '--prefer-offline', ...sources], { cwd });

  await expectToStoreFiles(process.execPath, 'import.mjs', cwd);
});
