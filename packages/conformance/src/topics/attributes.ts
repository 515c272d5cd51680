import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { UnableToWriteFile } from '@larder/file-storage';
import type { Metadata } from '@larder/file-storage/adapter';
import { fails, hasFields, holds, lacks } from '../cases/assertions.ts';
import type { Case } from '../cases/case.ts';
import { ATTRIBUTES, IN_PARTS, LARGE, LONG_AGO, noise } from '../cases/samples.ts';

function keepsMetadata(name: string, metadata: Metadata): Case {
  return {
    name,
    needs: ['attributes'],
    async run({ storage }) {
      hasFields(await storage.write('a.txt', 'text', { metadata }), { metadata });
      hasFields(await storage.statFile('a.txt'), { metadata });
    },
  };
}

export const attributes: readonly Case[] = [
  {
    name: 'keeps headers and metadata',
    needs: ['attributes'],
    async run({ storage }) {
      hasFields(await storage.write('a.txt', 'text', ATTRIBUTES), ATTRIBUTES);
      hasFields(await storage.statFile('a.txt'), ATTRIBUTES);
      hasFields(await storage.get('a.txt'), { type: ATTRIBUTES.mimeType, metadata: ATTRIBUTES.metadata });
    },
  },
  {
    name: 'keeps headers, metadata and a given time on a large file',
    needs: ['attributes', 'largeFiles'],
    async run({ storage, signal }) {
      await storage.write('a.bin', noise(LARGE), {
        ...ATTRIBUTES,
        ...IN_PARTS,
        lastModified: LONG_AGO,
        signal,
      });
      hasFields(await storage.statFile('a.bin'), { ...ATTRIBUTES, size: LARGE, lastModifiedMs: LONG_AGO });
    },
  },
  keepsMetadata('keeps the case and punctuation of metadata keys', {
    userId: '1',
    userid: '2',
    'user-id': '3',
    user_id: '4',
    '1st key.x': '5',
    Straße: '6',
  }),
  keepsMetadata('keeps any text as a metadata value', {
    script: 'Straße 倉 🥫',
    empty: '',
    padded: '  a  b ',
    lines: 'a\r\nb\tc',
    percent: '100% %41',
    encoded: '=?UTF-8?B?YQ==?=',
  }),
  keepsMetadata(
    'keeps metadata keys that mean something to JavaScript',
    JSON.parse('{ "__proto__": "a", "constructor": "b", "0": "c" }'),
  ),
  {
    name: 'keeps metadata up to its limit, and refuses more',
    needs: ['attributes'],
    async run({ storage }) {
      const room = storage.capabilities.limits.maxMetadataSize;
      const metadata = { k: 'v'.repeat(room - 1) };
      await storage.write('full.txt', 'text', { metadata, lastModified: LONG_AGO });
      hasFields(await storage.statFile('full.txt'), { metadata });
      const over = storage.write('over.txt', 'text', { metadata: { k: 'v'.repeat(room) } });
      await fails(over, UnableToWriteFile, 'too-large');
      await lacks(storage, 'over.txt');
    },
  },
  {
    name: 'does not keep the metadata object that it was given',
    needs: ['attributes'],
    async run({ storage }) {
      const metadata = { owner: 'ada' };
      await storage.write('a.txt', 'text', { metadata });
      metadata.owner = 'changed';
      Reflect.set((await storage.statFile('a.txt')).metadata, 'owner', 'changed');
      hasFields(await storage.statFile('a.txt'), { metadata: { owner: 'ada' } });
    },
  },
  {
    name: 'forgets the attributes of a file that is replaced or deleted',
    needs: ['attributes'],
    async run({ storage }) {
      for (const path of ['replaced.txt', 'deleted.txt']) {
        await storage.write(path, 'text', { ...ATTRIBUTES, lastModified: LONG_AGO });
        if (path === 'deleted.txt') await storage.deleteFile(path);
        await storage.write(path, 'text');
        const info = await storage.statFile(path);
        hasFields(info, { mimeType: 'text/plain', metadata: {}, contentDisposition: undefined });
        assert.notEqual(info.cacheControl, ATTRIBUTES.cacheControl);
        assert.notEqual(info.lastModifiedMs, LONG_AGO);
      }
    },
  },
  {
    name: 'keeps a given time to the millisecond',
    needs: ['attributes'],
    async run({ storage }) {
      const expected = { lastModifiedMs: LONG_AGO, metadata: {} };
      hasFields(await storage.write('a.txt', 'text', { lastModified: new Date(LONG_AGO) }), expected);
      hasFields(await storage.statFile('a.txt'), expected);
    },
  },
  {
    name: 'encodes a file name that is not ASCII',
    needs: ['attributes'],
    async run({ storage }) {
      await storage.write('a.pdf', 'text', { contentDisposition: 'attachment; filename="é \\"x\\" 倉.pdf"' });
      const { contentDisposition = '' } = await storage.statFile('a.pdf');
      assert.match(contentDisposition, /^attachment; filename="[ -~]+"; /);
      assert.match(contentDisposition, /filename\*=UTF-8''%C3%A9%20%22x%22%20%E5%80%89\.pdf$/i);
    },
  },
  {
    name: 'does not decode a file that has a content encoding',
    needs: ['attributes'],
    async run({ storage }) {
      const bytes = gzipSync('text '.repeat(100));
      await storage.write('a.txt', bytes, { contentEncoding: 'gzip' });
      hasFields(await storage.statFile('a.txt'), { contentEncoding: 'gzip', size: bytes.length });
      await holds(storage, 'a.txt', bytes);
    },
  },
];
