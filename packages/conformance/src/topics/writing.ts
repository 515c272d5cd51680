import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { hasFields, hasFiles, holds, together } from '../cases/assertions.ts';
import type { Case } from '../cases/case.ts';
import { IN_PARTS, KIB, LARGE, MIB, noise, streamOf } from '../cases/samples.ts';

/** Yields one buffer again and again, as a loop over `fs.read` does. */
async function* throughOneBuffer(bytes: Uint8Array, length: number): AsyncGenerator<Uint8Array> {
  const buffer = new Uint8Array(length);
  for await (const chunk of streamOf(bytes, length)) {
    buffer.set(chunk);
    yield buffer.subarray(0, chunk.length);
  }
  buffer.fill(0);
}

export const writing: readonly Case[] = [
  {
    name: 'writes a file and reads it back',
    async run({ storage }) {
      const info = await storage.write('a/b/hello.txt', 'héllo world');
      hasFields(info, { type: 'file', isFile: true, isDirectory: false, path: 'a/b/hello.txt', size: 12 });
      assert.equal(await storage.readToString('a/b/hello.txt'), 'héllo world');
    },
  },
  {
    name: 'takes every kind of contents',
    async run({ storage }) {
      const bytes = new Uint8Array(noise(1000));
      const kinds = {
        buffer: Buffer.from(bytes),
        array: bytes,
        arrayBuffer: bytes.buffer,
        blob: new Blob([bytes]),
        nodeStream: Readable.from(streamOf(bytes, 300)),
        webStream: new Blob([bytes]).stream(),
        iterable: [bytes.subarray(0, 1), new Uint8Array(), bytes.subarray(1)],
        asyncIterable: streamOf(bytes, 7),
      };
      for (const [kind, contents] of Object.entries(kinds)) {
        hasFields(await storage.write(kind, contents), { size: bytes.length });
        await holds(storage, kind, bytes);
      }
    },
  },
  {
    name: 'writes only the bytes that a view shows',
    async run({ storage }) {
      const { buffer } = new Uint8Array([1, 2, 3, 4, 5, 6]);
      for (const view of [
        new Uint8Array(buffer, 2, 2),
        new DataView(buffer, 2, 2),
        new Uint16Array(buffer, 2, 1),
      ]) {
        const path = view.constructor.name;
        await storage.write(path, view);
        await holds(storage, path, new Uint8Array([3, 4]));
      }
    },
  },
  {
    name: 'keeps the name and type of a File',
    async run({ storage }) {
      const info = await storage.write(new File(['a,b'], 'table.dat', { type: 'text/csv' }));
      hasFields(info, { path: 'table.dat', mimeType: 'text/csv' });
      await holds(storage, 'table.dat', 'a,b');
    },
  },
  {
    name: 'writes an empty file, also from a stream with no chunks',
    async run({ storage }) {
      for (const [path, contents] of Object.entries({ text: '', stream: Readable.from([]) })) {
        hasFields(await storage.write(path, contents), { size: 0 });
        hasFields(await storage.statFile(path), { size: 0 });
        await holds(storage, path, '');
      }
    },
  },
  {
    name: 'replaces a file with a shorter one',
    async run({ storage }) {
      await storage.write('a.txt', 'a rather long text');
      await storage.write('a.txt', 'short');
      await holds(storage, 'a.txt', 'short');
      await hasFiles(storage, ['a.txt']);
    },
  },
  {
    name: 'does not keep the buffer that it was given',
    async run({ storage }) {
      const bytes = noise(100 * KIB);
      await storage.write('a.bin', bytes);
      bytes.fill(0);
      await holds(storage, 'a.bin', noise(100 * KIB));
    },
  },
  {
    name: 'takes a source that uses its buffer again',
    async run({ storage }) {
      const bytes = noise(200 * KIB);
      await storage.write('a.bin', throughOneBuffer(bytes, 10_000));
      await holds(storage, 'a.bin', bytes);
    },
  },
  {
    name: 'writes a large stream of unknown length',
    needs: ['largeFiles'],
    async run({ storage, signal }) {
      const bytes = noise(LARGE);
      const source = throughOneBuffer(bytes, 300_007);
      const { size, etag } = await storage.write('a.bin', source, { ...IN_PARTS, signal });
      assert.equal(size, LARGE);
      hasFields(await storage.statFile('a.bin'), { size, etag });
      await holds(storage, 'a.bin', bytes);
    },
  },
  {
    name: 'writes a stream that ends exactly where a part does',
    needs: ['largeFiles'],
    async run({ storage, signal }) {
      const bytes = noise(IN_PARTS.chunkSize);
      await storage.write('a.bin', streamOf(bytes, MIB), { ...IN_PARTS, signal });
      await holds(storage, 'a.bin', bytes);
    },
  },
  {
    name: 'keeps simultaneous writes to a new directory apart',
    async run({ storage }) {
      const files = Array.from(
        { length: 12 },
        (_, seed) => [`a/b/${seed}.bin`, noise(20 * KIB, seed)] as const,
      );
      await together(files.map(([path, bytes]) => storage.write(path, streamOf(bytes, 3000))));
      await together(files.map(([path, bytes]) => holds(storage, path, bytes)));
    },
  },
  {
    name: 'stores all of a stream that others listen to',
    async run({ storage }) {
      const bytes = noise(200 * KIB);
      const source = Readable.from(streamOf(bytes, 10_000));
      const [heard, piped] = [createHash('sha256'), createHash('sha256')];
      source.on('data', (chunk) => heard.update(chunk)).pipe(piped, { end: false });
      await storage.write('a.bin', source);
      await holds(storage, 'a.bin', bytes);
      const digest = createHash('sha256').update(bytes).digest('hex');
      assert.deepEqual([heard.digest('hex'), piped.digest('hex')], [digest, digest]);
    },
  },
];
