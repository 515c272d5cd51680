import { stat } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { azure } from '../src/clouds/azure.ts';
import { gcs } from '../src/clouds/gcs.ts';
import { s3 } from '../src/clouds/s3.ts';
import { describeService } from '../src/servers/describe-service.ts';
import { bucketOn, jsonLines, variedTree, workspace } from './test/larder.ts';

async function roundTrip(...buckets) {
  const files = variedTree('first');
  const count = Object.keys(files).filter((path) => !path.endsWith('/')).length;
  const { larder, diff, at, put } = await workspace(
    files,
    Object.assign({}, ...buckets.map(({ env }) => env)),
  );
  const stops = ['first', ...buckets.map(({ url }) => url('a%20tree')), 'last'];
  const carry = async (totals) => {
    for (const [leg, from] of stops.slice(0, -1).entries()) {
      const { code, out, err } = await larder('sync', '--json', '--delete', from, stops[leg + 1]);
      expect([code, err, jsonLines(out).at(-1)], from).toMatchObject([0, '', totals]);
    }
    expect(diff('first', 'last')).toBe('');
  };

  await carry({ copied: count, skipped: 0, deleted: 0 });
  await carry({ copied: 0, skipped: count, deleted: 0 });
  const [first, last] = await Promise.all([stat(at('first/README')), stat(at('last/README'))]);
  expect(last.mode).toBe(first.mode);
  expect(Math.abs(last.mtimeMs - first.mtimeMs)).toBeLessThan(2);

  await put({ 'first/README': 'NO EXTENSION' });
  await larder('rm', 'first/many/0.txt');
  await carry({ copied: 1, skipped: count - 2, deleted: 1 });
}

describeService('s3', 'S3', (s3Service) => {
  describeService('azure', 'Azure', (azureService) => {
    describeService('gcs', 'GCS', (gcsService) => {
      test('sync carries a tree from the disk through all three and back', { timeout: 600_000 }, async () => {
        await roundTrip(
          await bucketOn(s3, s3Service),
          await bucketOn(azure, azureService),
          await bucketOn(gcs, gcsService),
        );
      });
    });
  });
});
