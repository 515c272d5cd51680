import { expect, test } from 'vitest';
import { fingerprint, seededBytes } from '../../src/faults/contents.ts';
import { dropConnection, loseReply } from '../../src/network/index.ts';
import { startCutter } from './cut-parts.ts';
import { hiddenFiles } from './stores.ts';

/** The request that makes `a.bin` visible, on each cloud. */
export function commits({ method, path, query }) {
  if (!path.endsWith('/a.bin')) return false;
  if (method === 'POST') return query.has('uploadId') || path.includes('/rewriteTo/');
  return method === 'PUT' && !query.has('partNumber') && query.get('comp') !== 'block';
}

export async function sendParts(upload, bytes) {
  const { partSize } = upload;
  for (let start = 0; start < bytes.length; start += partSize)
    await upload.writePart(start / partSize + 1, bytes.subarray(start, start + partSize));
}

export function testCloudUploads({ service, open, relay, partSize, bytes }) {
  const options = { size: bytes.length, partSize };

  test('the parts are joined in the store, and never downloaded', async () => {
    const { storage, adapter } = await open();
    const upload = await storage.createUpload('a.bin', options);
    await sendParts(upload, bytes);
    relay.reset();

    await upload.complete();

    const downloads = relay.requests.filter(
      ({ method, path }) => method === 'GET' && !path.endsWith('record.json') && /part-\d/.test(path),
    );
    expect(downloads).toEqual([]);
    expect(relay.requests.filter(commits)).toHaveLength(1);
    expect(fingerprint(await storage.readToBuffer('a.bin'))).toBe(fingerprint(bytes));
    expect(await hiddenFiles(adapter)).toEqual(['record.json']);
  });

  test('a part that is cut midway is not listed, whoever sends it', async () => {
    const part = seededBytes('part', 5 * 1024 ** 2);
    const cutter = await startCutter(service.endpoint, 1024 ** 2);
    const { storage } = await open(cutter.endpoint);
    const upload = await storage.createUpload('a.bin', { size: part.length });
    cutter.cutting = true;

    await expect(upload.writePart(1, part)).rejects.toMatchObject({ retryable: true });
    if (upload.partUrls) {
      const { url, method, headers } = await upload.preparePart(1);
      await expect(fetch(url, { method, headers, body: part })).rejects.toThrow('fetch failed');
    }
    await cutter.settled();
    cutter.cutting = false;

    expect(cutter.cuts()).toBeGreaterThan(0);
    expect(await upload.parts()).toEqual([]);
    await expect(upload.complete()).rejects.toThrow('Part 1 is missing');
    await upload.send(new Blob([part]));
    expect(fingerprint(await storage.readToBuffer('a.bin'))).toBe(fingerprint(part));
  });

  test.each([false, true])(
    'a completion whose reply is lost succeeds, with ifNotExists: %s',
    async (ifNotExists) => {
      const { storage } = await open();
      const upload = await storage.createUpload('a.bin', { size: 3, ifNotExists });
      await upload.writePart(1, 'new');
      let lost = 0;
      relay.intercept((request) => (commits(request) && lost++ === 0 ? loseReply() : undefined));

      const file = await upload.complete();

      expect(lost).toBeGreaterThan(0);
      expect(await storage.statFile('a.bin')).toMatchObject({ etag: file.etag, size: 3 });
    },
  );

  test('a completion that loses its reply and the network is recognised by the next', async () => {
    const { storage } = await open();
    const { etag } = await storage.write('a.bin', 'old');
    const upload = await storage.createUpload('a.bin', { size: 3, ifMatch: etag });
    await upload.writePart(1, 'new');
    let isDown = false;
    relay.intercept((request) => {
      if (isDown) return dropConnection();
      isDown = commits(request);
      return isDown ? loseReply() : undefined;
    });
    await expect(upload.complete()).rejects.toMatchObject({ retryable: true });
    relay.reset();

    const file = await (await storage.resumeUpload(upload.id)).complete();

    expect(await storage.statFile('a.bin')).toMatchObject({ etag: file.etag });
    expect(await storage.readToString('a.bin')).toBe('new');
    expect(await storage.listUploads()).toEqual([]);
  });

  test('an upload that is overtaken just before its commit still stores all its own bytes', async () => {
    const { storage } = await open();
    const [slow, quick] = [
      await storage.createUpload('a.bin', options),
      await storage.createUpload('a.bin', options),
    ];
    await sendParts(slow, bytes);
    await sendParts(quick, seededBytes('rival', bytes.length));
    let overtaken = false;
    relay.intercept(async (request) => {
      if (!commits(request) || overtaken) return;
      overtaken = true;
      await quick.complete();
    });

    await slow.complete();

    expect(quick.file).toBeDefined();
    expect(fingerprint(await storage.readToBuffer('a.bin'))).toBe(fingerprint(bytes));
  });

  test('of two racing uploads with ifNotExists, one wins and the other keeps its parts', async () => {
    const { storage } = await open();
    const uploads = await Promise.all([0, 1].map(() => storage.createUpload('a.bin', { ifNotExists: true })));
    await Promise.all(uploads.map((upload, index) => upload.writePart(1, `from ${index}`)));

    const results = await Promise.allSettled(uploads.map((upload) => upload.complete()));

    const winner = results.findIndex(({ status }) => status === 'fulfilled');
    expect(results[1 - winner].reason).toMatchObject({ code: 'already-exists' });
    expect(await storage.readToString('a.bin')).toBe(`from ${winner}`);
    expect(await uploads[1 - winner].parts()).toHaveLength(1);
  });

  test('two completions of one upload at once both succeed', async () => {
    const { storage } = await open();
    const upload = await storage.createUpload('a.bin', { ifNotExists: true });
    await upload.writePart(1, 'new');
    const twin = await storage.resumeUpload(upload.id);

    const files = await Promise.all([upload.complete(), twin.complete()]);

    expect(files[1].etag).toBe(files[0].etag);
    expect(await storage.readToString('a.bin')).toBe('new');
  });

  test.each([
    ['abort', (upload) => upload.abort()],
    ['deleteEverything', (_, storage) => storage.deleteEverything()],
    ['deleteEverything in its scope', (_, storage) => storage.scope('d').deleteEverything()],
  ])('%s leaves nothing, even if a part comes late', async (_, end) => {
    const { storage, adapter, countOpenUploads } = await open();
    const upload = await storage.createUpload('d/a.bin');
    await upload.writePart(1, 'part');

    await end(await storage.resumeUpload(upload.id), storage);

    await expect(upload.writePart(2, 'late')).rejects.toMatchObject({ code: 'not-found' });
    expect(await hiddenFiles(adapter)).toEqual([]);
    expect((await countOpenUploads?.()) ?? 0).toBe(0);
  });
}
