import { type Client, notOffered } from '../contenders/client.ts';
import { openClient } from '../contenders/index.ts';
import { check, smallFile } from '../contents.ts';
import type { Work } from './job.ts';

/** Times the import of a library with its disk adapter, and the making of a storage. */
export const importLibrary: Work = {
  prepare: (ground) => ground.put('a.bin', smallFile(0)),
  async begin({ contender, site }) {
    let client: Client;
    return {
      async run() {
        client = await openClient(contender, site);
      },
      check: async () => check(smallFile(0).equals(await client.read('a.bin')), 'other bytes were read'),
    };
  },
};

/** Times the import of the core with one of the two S3 packages, and the making of a storage. */
export const importS3: Work = {
  prepare: importLibrary.prepare,
  async begin({ contender, site }) {
    if (site.store !== 's3') return notOffered(site);
    let client: Client;
    return {
      async run() {
        client =
          contender === 'no-SDK'
            ? await openClient(contender, site)
            : (await import('../contenders/larder-sdk.ts')).open(site);
      },
      check: async () => check(smallFile(0).equals(await client.read('a.bin')), 'other bytes were read'),
    };
  },
};
