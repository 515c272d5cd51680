import { expect, test } from 'vitest';
import { formatStatus } from './progress.ts';

const MIB = 1024 ** 2;

test.each([
  [{}, 7, 79, '0:07'],
  [{ bytes: 3 * MIB }, 3723, 79, '3.0 MiB  845 B/s  1:02:03'],
  [{ bytes: 0, totalBytes: MIB }, 1, 79, '[------------]   0%  0 B of 1.0 MiB  0 B/s  0:01'],
  [
    { bytes: 100 * MIB, totalBytes: 400 * MIB, text: '0/1 files' },
    25,
    79,
    '[###---------]  25%  100.0 MiB of 400.0 MiB  4.0 MiB/s  1:15 left  0/1 files',
  ],
  [{ bytes: 100 * MIB, totalBytes: 400 * MIB }, 25, 50, ' 25%  100.0 MiB of 400.0 MiB  4.0 MiB/s  1:15 left'],
  [{ bytes: 100 * MIB, totalBytes: 400 * MIB }, 25, 15, ' 25%  100.0 MiB'],
])('%j after %i s in %i columns', (status, seconds, width, line) => {
  expect(formatStatus(status, seconds, width)).toBe(line);
});
