import assert from 'node:assert/strict';
import { type CreateUploadOptions, type ResumableUpload, StorageError } from '@larder/file-storage';
import { RESERVED_NAME } from '@larder/file-storage/adapter';
import { fails, hasFields, holds, lists, together } from '../cases/assertions.ts';
import { callWith } from '../cases/bare-adapter.ts';
import type { Case, Context } from '../cases/case.ts';
import { accepted, refused, upload as sendPrepared } from '../cases/http.ts';
import { ATTRIBUTES, followedBy, LONG_AGO, noise, streamOf } from '../cases/samples.ts';

type Start = (path: string, options?: CreateUploadOptions) => Promise<ResumableUpload>;

/** An upload's hidden files lie outside the case's directory, so each upload is aborted here, and must leave nothing. */
function withUploads(run: (context: Context, start: Start) => Promise<void>): Case['run'] {
  return async (context) => {
    const { storage, adapter, signal } = context;
    const uploads: ResumableUpload[] = [];
    try {
      await run(context, async (path, options) => {
        const upload = await storage.createUpload(path, { partSize: 1000, ...options });
        uploads.push(upload);
        return upload;
      });
    } finally {
      for (const upload of uploads) await upload.abort();
    }
    for (const { id } of uploads) {
      const folder = `${RESERVED_NAME}-uploads/${id}/`;
      const { entries } = await adapter.list(folder, { deep: true, namesOnly: true }, callWith(signal));
      assert.deepEqual(entries, [], 'An aborted upload has left files.');
    }
  };
}

export const resumableUploads: readonly Case[] = [
  {
    name: 'joins parts that come in any order, and shows nothing before that',
    run: withUploads(async ({ storage }, start) => {
      await storage.write('a.bin', 'old');
      const { id, partSize } = await start('a.bin');
      const bytes = noise(partSize + 7);
      const upload = await storage.resumeUpload(id);
      await upload.writePart(2, 'replaced');
      const second = await upload.writePart(2, bytes.subarray(partSize));
      await fails(upload.complete(), StorageError, 'invalid-argument');
      const first = await upload.writePart(1, streamOf(bytes.subarray(0, partSize)));
      assert.deepEqual(await upload.parts(), [first, second]);
      await holds(storage, 'a.bin', 'old');
      await lists(storage.list('', { deep: true }), ['a.bin']);

      const file = await upload.complete([first, second]);
      hasFields(await storage.statFile('a.bin'), { size: bytes.length, etag: file.etag });
      await holds(storage, 'a.bin', bytes);
      assert.deepEqual(await (await storage.resumeUpload(id)).complete(), file);
    }),
  },
  {
    name: 'keeps no part that is cut short or has the wrong size',
    run: withUploads(async (_context, start) => {
      const upload = await start('a.bin', { size: 100 });
      const cut = followedBy(noise(50), () => Promise.reject(new Error('cut')));
      await assert.rejects(upload.writePart(1, cut), StorageError);
      await fails(upload.writePart(1, streamOf(noise(99))), StorageError, 'invalid-argument');
      await fails(upload.writePart(1, streamOf(noise(101))), StorageError, 'invalid-argument');
      assert.deepEqual(await upload.parts(), []);
    }),
  },
  {
    name: 'keeps two uploads to one path apart',
    run: withUploads(async ({ storage }, start) => {
      const [first, second] = [await start('a.bin'), await start('a.bin')];
      await together([first.writePart(1, 'first'), second.writePart(1, 'second')]);
      await first.complete();
      await holds(storage, 'a.bin', 'first');
      await second.complete();
      await first.complete();
      await holds(storage, 'a.bin', 'second');
    }),
  },
  {
    name: 'lists an upload until it is aborted, and opens it in no other scope',
    run: withUploads(async ({ storage }, start) => {
      const upload = await start('d/a.bin');
      await upload.writePart(1, 'part');
      assert.deepEqual(
        (await storage.listUploads()).map(({ id, path }) => [id, path]),
        [[upload.id, 'd/a.bin']],
      );
      await fails(storage.scope('d').resumeUpload(upload.id), StorageError, 'not-found');
      await upload.abort();
      await fails(storage.resumeUpload(upload.id), StorageError, 'not-found');
      await fails(upload.complete(), StorageError, 'not-found');
      await lists(storage.list(''), []);
    }),
  },
  {
    name: 'uploads an empty file',
    run: withUploads(async ({ storage }, start) => {
      hasFields(await (await start('a.bin', { size: 0 })).complete(), { size: 0 });
      await holds(storage, 'a.bin', '');
    }),
  },
  {
    name: 'gives an uploaded file its attributes',
    needs: ['attributes'],
    run: withUploads(async ({ storage }, start) => {
      const upload = await start('a.bin', { ...ATTRIBUTES, lastModified: LONG_AGO });
      const file = await upload.send(new Blob([noise(100)]));
      hasFields(file, { ...ATTRIBUTES, lastModifiedMs: LONG_AGO, size: 100 });
      assert.deepEqual(await storage.statFile('a.bin'), file);
    }),
  },
  {
    name: "checks an upload's condition when it is completed",
    needs: ['writeIfNotExists'],
    run: withUploads(async ({ storage }, start) => {
      const upload = await start('a.bin', { ifNotExists: true });
      await upload.writePart(1, 'same');
      await storage.write('a.bin', 'same');
      await fails(upload.complete(), StorageError, 'already-exists');
      await storage.deleteFile('a.bin');
      await upload.complete();
      await holds(storage, 'a.bin', 'same');
    }),
  },
  {
    name: 'takes a prepared part, or says that it cannot',
    run: withUploads(async ({ storage, signal }, start) => {
      const upload = await start('a.bin', { size: 100 });
      if (!upload.partUrls) return void (await fails(upload.preparePart(1), StorageError, 'unsupported'));
      const prepared = await upload.preparePart(1, { size: 100 });
      if (upload.enforcesPartSize) refused(await sendPrepared(prepared, noise(101), signal));
      accepted(await sendPrepared(prepared, noise(100), signal));
      await upload.complete();
      await holds(storage, 'a.bin', noise(100));
    }),
  },
];
