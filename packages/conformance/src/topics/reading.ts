import assert from 'node:assert/strict';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { StorageError, UnableToReadFile } from '@larder/file-storage';
import { fails, hasFields, holds, sameBytes } from '../cases/assertions.ts';
import type { Case } from '../cases/case.ts';
import { IN_PARTS, KIB, LARGE, MIB, noise } from '../cases/samples.ts';

export const reading: readonly Case[] = [
  {
    name: 'reads the same bytes in every form',
    async run({ storage }) {
      const bytes = noise(200 * KIB + 1);
      await storage.write('a.bin', bytes);
      const stream = await storage.read('a.bin');
      assert.ok(stream instanceof Readable);
      sameBytes(await buffer(stream), bytes);
      sameBytes(await storage.readToUint8Array('a.bin'), bytes);
      await holds(storage, 'a.bin', bytes);
    },
  },
  {
    name: 'rejects the read of a missing file, not its stream',
    async run({ storage }) {
      const error = await fails(storage.read('no/such.txt'), UnableToReadFile, 'not-found');
      hasFields(error, { path: 'no/such.txt', retryable: false });
      await fails(storage.readToString('missing.txt'), UnableToReadFile, 'not-found');
    },
  },
  {
    name: 'finds no file at a directory or beneath a file',
    async run({ storage }) {
      await storage.write('d/a.txt', 'a');
      for (const path of ['d', 'd/a.txt/b']) {
        await fails(storage.readToBuffer(path), UnableToReadFile, 'not-found');
        assert.equal(await storage.fileExists(path), false);
      }
    },
  },
  {
    name: 'gives the reader bytes of its own',
    async run({ storage }) {
      await storage.write('a.bin', noise(1000));
      (await storage.readToBuffer('a.bin')).fill(0);
      for await (const chunk of await storage.read('a.bin')) chunk.fill(0);
      await holds(storage, 'a.bin', noise(1000));
    },
  },
  {
    name: 'holds no more than maxBytes',
    async run({ storage }) {
      await storage.write('a.txt', '0123456789');
      assert.equal(await storage.readToString('a.txt', { maxBytes: 10 }), '0123456789');
      await fails(storage.readToBuffer('a.txt', { maxBytes: 9 }), UnableToReadFile, 'too-large');
    },
  },
  {
    name: 'reads a large file whole and as a stream',
    needs: ['largeFiles'],
    async run({ storage, signal }) {
      const bytes = noise(LARGE);
      await storage.write('a.bin', bytes, { ...IN_PARTS, signal });
      sameBytes(await storage.readToBuffer('a.bin', { signal }), bytes);
      const chunks: Buffer[] = await (await storage.read('a.bin', { signal })).toArray();
      sameBytes(Buffer.concat(chunks), bytes);
    },
  },
  {
    name: 'still answers after 60 abandoned reads',
    async run({ storage, signal }) {
      // A usual pool has 50 sockets.
      await storage.write('a.bin', noise(MIB));
      for (let count = 0; count < 60; count += 1) {
        const stream = await storage.read('a.bin', { signal });
        if (count % 3 === 0) for await (const _ of stream) break;
        if (count % 3 === 1) await once(stream, 'readable');
        stream.destroy();
      }
      hasFields(await storage.statFile('a.bin', { signal }), { size: MIB });
    },
  },
  {
    name: 'gets a file that can be read again and again',
    async run({ storage }) {
      const { etag } = await storage.write('d/a.txt', 'héllo');
      const file = await storage.get('d/a.txt');
      assert.ok(file);
      hasFields(file, { path: 'd/a.txt', name: 'a.txt', size: 6, type: 'text/plain', etag });
      assert.equal(file.href, storage.href('d/a.txt'));
      assert.equal(await file.text(), 'héllo');
      sameBytes(await file.bytes(), 'héllo');
      sameBytes(new Uint8Array(await file.arrayBuffer()), 'héllo');
      assert.equal(await new Response(file.stream()).text(), 'héllo');
      assert.equal(await (await file.toFile()).text(), 'héllo');
      assert.equal(await storage.get('missing.txt'), null);
    },
  },
  {
    name: 'never reads another version through a stored file',
    needs: ['conditionalReads'],
    async run({ storage }) {
      await storage.write('a.txt', 'old');
      const file = await storage.get('a.txt');
      assert.ok(file);
      await storage.write('a.txt', 'new');
      await fails(file.text(), StorageError, 'precondition-failed');
    },
  },
];
