import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runConformance } from '@larder/conformance';
import { LocalStorageAdapter } from '@larder/local-fs';
import { afterAll, describe, expect, test } from 'vitest';

/** Other systems' disks ignore case or forbid some names. The disk's own suite deals with that. */
const holdsAnyName = process.platform === 'linux';
const withoutPaths = /^(?!paths: )/;

export async function runConformanceOnDisk(stacks) {
  const folder = await mkdtemp(join(tmpdir(), 'larder-plugins-'));
  afterAll(() => rm(folder, { recursive: true, force: true }));
  describe.each(stacks)('%s on the disk', (name, stack) => {
    const root = join(folder, name);
    runConformance({
      create: () => new LocalStorageAdapter(root),
      destroy: async () => expect(await readdir(root).catch(() => [])).toEqual([]),
      ...stack,
      ...(!holdsAnyName && { only: withoutPaths }),
      describe,
      test,
    });
  });
}
