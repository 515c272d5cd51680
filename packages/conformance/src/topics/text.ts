import assert from 'node:assert/strict';
import { UnableToReadFile } from '@larder/file-storage';
import { fails, holds } from '../cases/assertions.ts';
import type { Case } from '../cases/case.ts';

const TEXT = 'Grüße\r\nà tous\n';
const WINDOWS_1252 = Buffer.from([0x80, 0x20, 0xe9]);

export const text: readonly Case[] = [
  {
    name: 'follows a byte-order mark and drops it from the text alone',
    async run({ storage }) {
      const utf16 = (): Buffer => Buffer.from(`\uFEFF${TEXT}`, 'utf16le');
      const files = {
        'utf8.txt': Buffer.from(`\uFEFF${TEXT}`),
        'le.txt': utf16(),
        'be.txt': utf16().swap16(),
      };
      for (const [path, bytes] of Object.entries(files)) {
        await storage.write(path, bytes);
        assert.equal(await storage.readToString(path), TEXT);
        await holds(storage, path, bytes);
      }
    },
  },
  {
    name: 'follows the charset of the stored type',
    async run({ storage }) {
      await storage.write('a.txt', WINDOWS_1252, { mimeType: 'text/plain; charset=windows-1252' });
      assert.equal(await storage.readToString('a.txt'), '€ é');
    },
  },
  {
    name: 'refuses bytes that do not decode, until it is told the encoding',
    async run({ storage }) {
      await storage.write('a.txt', WINDOWS_1252);
      await fails(storage.readToString('a.txt'), UnableToReadFile, 'invalid-argument');
      assert.equal(await storage.readToString('a.txt', { encoding: 'windows-1252' }), '€ é');
    },
  },
];
