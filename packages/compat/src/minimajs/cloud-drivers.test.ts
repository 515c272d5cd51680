import { expect, test, vi } from 'vitest';
import { createDisk, createS3Driver, DiskConfigError } from '../minimajs.ts';

const loadAdapter = vi.hoisted(() =>
  vi.fn(() => {
    throw new Error('The package is missing.');
  }),
);
vi.mock('@larder/aws-s3', loadAdapter);

test('the S3 adapter is loaded by the first call, which says what to install', async () => {
  const disk = createDisk({ driver: createS3Driver({ bucket: 'files', region: 'us-east-1' }) });
  await new Promise(setImmediate);
  expect(loadAdapter).not.toHaveBeenCalled();
  await expect(disk.get('a')).rejects.toThrow('Install @larder/aws-s3');
  await expect(disk.move('a', 'b')).rejects.toThrow(DiskConfigError);
});
