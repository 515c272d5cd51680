import { afterAll, describe, test } from 'vitest';
import { mountVolume, type Volume, VolumeUnavailable } from './mount.ts';
import type { VolumeName } from './recipes.ts';

/** A `describe` with a volume of its own. Outside CI, a machine that cannot mount it skips the tests and says why. */
export function describeVolume(
  name: VolumeName,
  title: string,
  define: (volume: Volume) => void | Promise<void>,
): void {
  describe(title, async () => {
    let volume: Volume;
    try {
      volume = await mountVolume(name);
    } catch (error) {
      if (!(error instanceof VolumeUnavailable) || process.env.CI) throw error;
      process.stderr.write(`\nSKIPPED: ${title}\n${error.message}\n\n`);
      test(`needs the ${name} volume`, (context) => context.skip(error.message));
      return;
    }
    afterAll(() => volume.unmount());
    await define(volume);
  });
}
