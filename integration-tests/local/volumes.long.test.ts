import { readdir } from 'node:fs/promises';
import { runConformance } from '@larder/conformance';
import { wrapAdapter } from '@larder/file-storage/adapter';
import { LocalStorageAdapter } from '@larder/local-fs';
import { describe, expect, test, vi } from 'vitest';
import { runListsOn } from '../../packages/local-fs/test/worker.ts';
import { asUser, describeVolume, IS_ROOT, VOLUME_NAMES } from '../src/volumes/index.ts';

const IGNORES_CASE = { 'tells names apart by case and by Unicode form': 'this volume ignores case' };

const LOWER_CASE = 'this volume lists names in lower case';

const GAPS = {
  exfat: {
    ...IGNORES_CASE,
    'keeps characters that Windows reserves': 'exFAT forbids them',
  },
  ntfs: {
    ...IGNORES_CASE,
    'keeps percent signs, spaces and punctuation literal': LOWER_CASE,
    'lists in byte order, with a directory where its slash puts it': LOWER_CASE,
    'orders names beyond U+FFFF by their UTF-8': LOWER_CASE,
  },
};

// During a rename, ntfs-3g now and then tells a reader that the file is missing, with plain node:fs too. A gap must
// fail every time, so this case is left out there.
const ONLY = { ntfs: /^(?!.*gives readers the whole old file or the whole new one)/ };

const USERS = {
  ...(IS_ROOT && { root: (task) => task() }),
  'another user': asUser,
};

for (const name of VOLUME_NAMES) {
  for (const [user, run] of Object.entries(USERS)) {
    describeVolume(name, `the suite on ${name}, as ${user}`, async (volume) => {
      runListsOn(user === 'root' ? 'pool' : 'worker');
      const root = await volume.directory();
      const disk = new LocalStorageAdapter(root);
      // Capabilities are fixed before a volume is known. features.long.test.ts covers what it refuses for want of modes.
      const adapter =
        name === 'old-ext4' ? disk : wrapAdapter(disk, { capabilities: { visibility: 'none' } });
      runConformance({
        create: () => adapter,
        destroy: () => vi.waitFor(async () => expect(await readdir(root)).toEqual([]), 5000),
        gaps: GAPS[name],
        only: ONLY[name],
        describe,
        test: (title, body, timeout) => test(title, () => run(body), timeout),
      });
    });
  }
}
