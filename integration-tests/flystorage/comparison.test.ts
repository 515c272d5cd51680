import { readFile } from 'node:fs/promises';
import { describe, expect, test } from 'vitest';
import { describeService } from '../src/servers/describe-service.ts';
import { DIFFERENCES } from './test/differences.ts';
import { bucketsOf, disk } from './test/sides.ts';
import { testExamples, testScripts } from './test/suites.ts';

describe('Flystorage and the layer, on a disk', () => {
  testScripts(disk, [1], 250);
  testExamples(disk);
});

describeService('s3', 'Flystorage and the layer, on S3', async (service) => {
  const buckets = await bucketsOf(service);
  testScripts(buckets, [1], 120);
  testExamples(buckets);
});

test("the guide's table names every difference, and no other", async () => {
  const guide = await readFile(new URL('../../docs-site/migrating/flystorage.md', import.meta.url), 'utf8');
  const table = guide.split(/^## /m).find((section) => section.startsWith('What differs'));
  const subjects = [...table.matchAll(/^\| (.+?) \|/gm)].slice(1).map(([, subject]) => subject);
  expect(subjects.sort()).toEqual(DIFFERENCES.map(({ subject }) => subject).sort());
});
