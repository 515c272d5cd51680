import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FOLDS } from '../core/test/bucket.ts';
import { asUser } from '../src/volumes/index.ts';
import { runDirectoryModel } from './run-model.ts';
import { diskStore } from './stores.ts';

const seeds = Number(process.env.MODEL_SEEDS ?? 120);
const fold =
  { darwin: (path) => FOLDS.unicode(FOLDS.case(path)), win32: FOLDS.case }[process.platform] ?? FOLDS.nothing;

test('no directory job loses a file or reaches outside its directories', { timeout: 300_000 }, async () => {
  const makeDisk = async () => diskStore(await mkdtemp(join(tmpdir(), 'larder-model-')), fold);
  // Root may read every directory.
  const { succeeded, failed } = await asUser(() => runDirectoryModel({ seeds, makeDisk }));
  expect(succeeded).toBeGreaterThan(seeds / 2);
  expect(failed).toBeGreaterThan(seeds / 4);
});
