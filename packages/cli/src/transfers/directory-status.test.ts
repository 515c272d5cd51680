import { expect, test } from 'vitest';
import { DirectoryStatus, SourceSize } from './directory-status.ts';

const MB = 1_000_000;

test('the total leaves out what a sync has skipped, and no byte counts twice', () => {
  const size = new SourceSize();
  for (const [path, bytes] of Object.entries({ same: 90 * MB, changed: 10 * MB, small: 5 }))
    size.add(path, bytes);
  const status = new DirectoryStatus(size);
  status.afterFile({ action: 'skipped', path: 'same', copied: 0, skipped: 1, bytes: 0 });
  status.afterFile({ action: 'skipped', path: 'small', copied: 0, skipped: 2, bytes: 0 });
  expect(status.afterBytes({ path: 'changed', bytesWritten: 4 * MB, totalBytes: 10 * MB })).toEqual({
    bytes: 4 * MB,
    totalBytes: 10 * MB,
    text: '2/3 files',
  });
  const last = status.afterFile({ action: 'copied', path: 'changed', copied: 1, skipped: 2, bytes: 10 * MB });
  expect(last).toEqual({ bytes: 10 * MB, totalBytes: 10 * MB, text: '3/3 files' });
});

test('a source of unknown size has a total only while a large file is in flight', () => {
  const status = new DirectoryStatus(undefined);
  expect(status.afterBytes({ path: 'small', bytesWritten: 5, totalBytes: 9 }).totalBytes).toBeUndefined();
  expect(status.afterBytes({ path: 'big', bytesWritten: MB, totalBytes: 9 * MB }).totalBytes).toBe(
    9 * MB + 5,
  );
});
