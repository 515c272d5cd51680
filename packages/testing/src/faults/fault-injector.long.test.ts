import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runConformance } from '@larder/conformance';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { LocalStorageAdapter } from '@larder/local-fs';
import { afterAll, describe, test } from 'vitest';
import { FaultInjector } from '../index.ts';

const temporary = await mkdtemp(join(tmpdir(), 'larder-faults-'));
afterAll(() => rm(temporary, { recursive: true, force: true }));

describe.each([
  ['memory', async () => new InMemoryStorageAdapter()],
  ['the disk', async () => new LocalStorageAdapter(await mkdtemp(join(temporary, 'root-')))],
])('with no fault, on %s', (_name, create) => {
  runConformance({ create, plugins: [new FaultInjector().wrap], describe, test });
});
