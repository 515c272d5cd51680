import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { type FileStorage, UnableToGetChecksum } from '@larder/file-storage';
import { fails } from '../cases/assertions.ts';
import type { Case } from '../cases/case.ts';
import { IN_PARTS, LARGE, noise } from '../cases/samples.ts';

async function hashesTo(storage: FileStorage, bytes: Uint8Array): Promise<void> {
  assert.equal(await storage.checksum('a.bin'), createHash('sha256').update(bytes).digest('hex'));
  const md5 = await storage.checksum('a.bin', { algo: 'md5', encoding: 'base64' });
  assert.equal(md5, createHash('md5').update(bytes).digest('base64'));
}

export const checksums: readonly Case[] = [
  {
    name: 'hashes the contents as they are now',
    async run({ storage }) {
      for (const bytes of [noise(1000, 1), noise(1000, 2), noise(0)]) {
        await storage.write('a.bin', bytes);
        await hashesTo(storage, bytes);
      }
      await fails(storage.checksum('missing.bin'), UnableToGetChecksum, 'not-found');
    },
  },
  {
    name: 'gives the etag as a checksum',
    async run({ storage }) {
      const { etag } = await storage.write('a.bin', noise(10));
      assert.equal(await storage.checksum('a.bin', { algo: 'etag' }), etag);
      await fails(
        storage.checksum('a.bin', { algo: 'etag', encoding: 'hex' }),
        UnableToGetChecksum,
        'invalid-argument',
      );
      await fails(storage.checksum('missing.bin', { algo: 'ETAG' }), UnableToGetChecksum, 'not-found');
    },
  },
  {
    name: 'hashes the whole of a file that was written in parts',
    needs: ['largeFiles'],
    async run({ storage, signal }) {
      const bytes = noise(LARGE);
      await storage.write('a.bin', bytes, { ...IN_PARTS, signal });
      await hashesTo(storage, bytes);
    },
  },
];
