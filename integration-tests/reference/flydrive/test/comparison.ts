import { describe, expect, test } from 'vitest';
import { describeService } from '../../../src/servers/describe-service.ts';
import { localDisks, outcomeOf, s3Disks } from './disks.ts';
import { allFiles, runStep, scriptOf } from './script.ts';

/** Defines tests for a disk and for S3. `define` gets the store's name, and a way to open both libraries on it. */
export function onEachStore(define) {
  describe('on a disk', () => define('disk', localDisks));
  describeService('s3', 'on S3', (service) => define('s3', () => s3Disks(service)));
}

export function compareScripts(open, seeds, length) {
  test.each(seeds)('the script of seed %i has the same outcomes', async (seed) => {
    const { flydrive, larder } = await open();
    for (const [index, step] of scriptOf(seed, length).entries()) {
      const [theirs, ours] = await Promise.all(
        [flydrive, larder].map((disk) => outcomeOf(() => runStep(disk, step))),
      );
      expect(ours, `Call ${index}: ${JSON.stringify(step)}`).toEqual(theirs);
    }
    expect(await allFiles(larder)).toEqual(await allFiles(flydrive));
  });
}
