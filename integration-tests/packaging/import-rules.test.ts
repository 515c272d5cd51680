import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { attempt, checkout } from './test/commands.ts';
import { packages } from './test/packages.ts';
import { scratchFolder, writeFiles } from './test/scratch.ts';

const RESTRICTED = 'lint/style/noRestrictedImports';
const UNDECLARED = 'lint/correctness/noUndeclaredDependencies';

const REFUSED = [
  ['local-fs/src/a.ts', '@larder/file-storage/errors', RESTRICTED],
  ['cli/src/a.ts', '@larder/file-storage/errors', RESTRICTED],
  ['file-storage/src/a.ts', '@larder/local-fs', RESTRICTED],
  ['file-storage/src/b.ts', '@aws-sdk/client-s3', RESTRICTED],
  ['file-storage/src/c.ts', 'aws-sdk', UNDECLARED],
  ['aws-s3/src/a.ts', '@larder/local-fs', RESTRICTED],
  ['aws-s3/src/b.ts', '@azure/storage-blob', UNDECLARED],
  ['aws-s3/src/d.ts', '@larder/s3', RESTRICTED],
  ['s3/src/a.ts', '@larder/aws-s3', RESTRICTED],
  ['s3/src/b.ts', '@aws-sdk/client-s3', UNDECLARED],
  ['azure-storage-blob/src/a.ts', '@larder/s3/for-aws-s3', RESTRICTED],
  ['cli/src/c.ts', '@larder/s3/for-aws-s3', RESTRICTED],
  ['testing/src/a.ts', '@larder/local-fs', UNDECLARED],
  ['local-fs/src/b.ts', '../../file-storage/src/index.ts', RESTRICTED],
  ['compat/src/a.ts', '../../local-fs/dist/index.js', RESTRICTED],
  ['http/src/a.ts', '../../local-fs/tsdown.config.ts', RESTRICTED],
  ['file-storage/src/deep/a.ts', '../../../../tooling/build.ts', RESTRICTED],
  ['conformance/src/a.ts', './test/helper.ts', RESTRICTED],
  ['plugins/src/a.ts', './b.ts', 'lint/suspicious/noImportCycles'],
  ['plugins/src/b.ts', './a.ts', 'lint/suspicious/noImportCycles'],
];

const ALLOWED = [
  ['local-fs/src/c.ts', '@larder/file-storage'],
  ['local-fs/src/d.ts', '@larder/file-storage/adapter'],
  ['local-fs/src/deep/er/a.ts', '../../c.ts'],
  ['aws-s3/src/c.ts', '@aws-sdk/client-s3'],
  ['aws-s3/src/e.ts', '@larder/s3/for-aws-s3'],
  ['cli/src/b.ts', '@larder/aws-s3'],
  ['aws-s3/src/a.test.ts', '@larder/in-memory'],
  ['file-storage/src/test/a.ts', '../../../in-memory/src/index.ts'],
];

const cwd = await scratchFolder();
let output: string;

beforeAll(async () => {
  await cp(join(checkout, 'biome.json'), join(cwd, 'biome.json'));
  await writeFiles(cwd, {
    ...Object.fromEntries(
      packages.map(({ folder, manifest }) => [`packages/${folder}/package.json`, manifest]),
    ),
  });
  for (const [path, specifier] of [...REFUSED, ...ALLOWED]) {
    await writeFiles(cwd, {
      [`packages/${path}`]: `import { a } from '${specifier}';\n\nexport const b = a;\n`,
    });
  }
  const biome = join(checkout, 'node_modules/.bin/biome');
  ({ output } = await attempt(
    [biome, 'lint', '--colors=off', '--vcs-enabled=false', '--max-diagnostics=none', 'packages'],
    { cwd },
  ));
});

function rulesBrokenBy(path: string) {
  const headings = output.split('\n').filter((line) => line.startsWith(`packages/${path}:`));
  return headings.map((line) => line.split(' ')[1]);
}

test.each(REFUSED)('the linter does not let %s import %s', (path, _, rule) => {
  expect(rulesBrokenBy(path)).toContain(rule);
});

test.each(ALLOWED)('the linter lets %s import %s', (path) => {
  expect(rulesBrokenBy(path)).toEqual([]);
});
