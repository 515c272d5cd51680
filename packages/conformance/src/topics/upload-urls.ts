import assert from 'node:assert/strict';
import { hasFields, holds, lacks } from '../cases/assertions.ts';
import type { Case } from '../cases/case.ts';
import { accepted, isRefusal, refused, upload } from '../cases/http.ts';
import { noise } from '../cases/samples.ts';

export const uploadUrls: readonly Case[] = [
  {
    name: 'stores a prepared upload at its path, with its type',
    needs: ['uploadUrls'],
    async run({ storage, signal }) {
      const path = 'a b/ü +%#.bin';
      const prepared = await storage.prepareUpload(path, { expiresIn: 600, mimeType: 'image/png' });
      await lacks(storage, path);
      accepted(await upload(JSON.parse(JSON.stringify(prepared)), noise(1), signal));
      await holds(storage, path, noise(1));
      hasFields(await storage.statFile(path), { size: 1, mimeType: 'image/png' });
    },
  },
  {
    name: 'stores no other type than the prepared one',
    needs: ['uploadUrls', 'enforcesUploadType'],
    async run({ storage, signal }) {
      const prepared = await storage.prepareUpload('a.bin', { expiresIn: 600, mimeType: 'image/png' });
      const answer = await upload(prepared, noise(100), signal, 'text/html');
      if (isRefusal(answer)) return lacks(storage, 'a.bin');
      accepted(answer);
      assert.equal(await storage.mimeType('a.bin'), 'image/png');
    },
  },
  {
    name: 'stores a prepared upload of its largest size',
    needs: ['uploadUrls', 'enforcesUploadSize'],
    async run({ storage, signal }) {
      const prepared = await storage.prepareUpload('a b.png', { mimeType: 'image/png', maxSize: 1000 });
      accepted(await upload(prepared, noise(1000), signal));
      await holds(storage, 'a b.png', noise(1000));
      assert.equal(await storage.mimeType('a b.png'), 'image/png');
    },
  },
  {
    name: 'refuses a prepared upload that is too large',
    needs: ['uploadUrls', 'enforcesUploadSize'],
    async run({ storage, signal }) {
      await storage.write('a.png', 'old');
      const prepared = await storage.prepareUpload('a.png', { mimeType: 'image/png', maxSize: 1000 });
      refused(await upload(prepared, noise(1001), signal));
      await holds(storage, 'a.png', 'old');
    },
  },
];
