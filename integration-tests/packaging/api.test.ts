import { join } from 'node:path';
import { expect, test } from 'vitest';
import { reportApi } from './test/api-report.ts';
import { checkout } from './test/commands.ts';
import { packages } from './test/packages.ts';

const libraries = packages.filter(({ entries }) => entries.length > 0);

test.each(libraries)('$name has the API that its report shows (`pnpm api` updates it)', async (library) => {
  await expect(reportApi(library)).toMatchFileSnapshot(join(checkout, 'api', `${library.folder}.md`));
});

test('the command has no API', () => {
  const { manifest } = packages.find(({ name }) => name === '@larder/cli');
  expect(Object.keys(manifest.exports)).toEqual(['./package.json']);
});
