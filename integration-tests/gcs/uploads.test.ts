import { createHash, randomBytes } from 'node:crypto';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import type { Reply } from '../src/network/index.ts';
import { CHUNK, healthy, inTurn, json, OBJECT, refusal, SESSION, scripted } from './test/scripted.ts';

const BYTES = randomBytes(4 * CHUNK + 10);
const IN_PARTS = { chunkSize: 2 * CHUNK };
const md5 = (bytes: string | Buffer) => createHash('md5').update(bytes).digest('base64');
const kept = (bytes: number): Reply => ({
  status: 308,
  headers: bytes ? { range: `bytes=0-${bytes - 1}` } : {},
});

describe('a resumable session', () => {
  test('sends again what was not acknowledged, and the MD5 with the last chunk', async () => {
    const { storage, requests } = await scripted(
      inTurn(
        SESSION,
        kept(0),
        kept(CHUNK),
        kept(2 * CHUNK),
        { status: 503 },
        kept(4 * CHUNK),
        kept(BYTES.length),
        json(OBJECT),
      ),
    );
    const progress: number[] = [];
    await storage.write('a', BYTES, {
      ...IN_PARTS,
      onProgress: ({ bytesWritten }) => progress.push(bytesWritten),
    });

    const puts = requests.slice(1);
    const spans = [
      [0, 2],
      [0, 2],
      [1, 2],
      [2, 4],
      [2, 4],
    ].map((span) => span.map((chunks) => chunks * CHUNK));
    expect(puts.map(({ headers }) => headers['content-range'])).toEqual([
      ...spans.map(([start, end]) => `bytes ${start}-${end - 1}/*`),
      `bytes ${4 * CHUNK}-${BYTES.length - 1}/${BYTES.length}`,
      `bytes */${BYTES.length}`,
    ]);
    expect(puts.map(({ body }) => md5(body))).toEqual(
      [...spans, [4 * CHUNK], [0, 0]].map((span) => md5(BYTES.subarray(...span))),
    );
    expect(puts.map(({ headers }) => headers['x-goog-hash']).filter(Boolean)).toEqual(
      Array(2).fill(`md5=${md5(BYTES)}`),
    );
    expect(progress.filter(Boolean)).toEqual([2 * CHUNK, 4 * CHUNK, BYTES.length]);
  });

  test.each([
    ['takes nothing', [kept(0)], 'unavailable'],
    ['claims more than was sent', [kept(3 * CHUNK)], 'integrity'],
    ['loses what it had', [kept(2 * CHUNK), kept(CHUNK)], 'integrity'],
    ['commits early', [json(OBJECT)], 'unknown'],
    ['has expired', [refusal(410, 'Gone: ?upload_id=SECRET')], 'unavailable'],
    ['is unknown', [refusal(404, 'Not Found')], 'unavailable'],
  ])('that %s is cancelled, and its id stays secret', async (_, replies, code) => {
    const script = inTurn(SESSION, ...replies);
    const { storage, requests } = await scripted((request, response) =>
      request.method === 'DELETE' ? { status: 499 } : script(request, response),
    );
    const error = await storage.write('a', BYTES, IN_PARTS).catch((error) => error);
    expect(error.code).toBe(code);
    expect(inspect(error, { depth: 10 })).not.toMatch(/SECRET|may remain/);
    expect(requests.at(-1)).toMatchObject({
      method: 'DELETE',
      url: expect.stringContaining('upload_id=SECRET'),
    });
  });

  test('keeps its chunk size for 100 GiB, and 6 TiB is refused before any request', async () => {
    const { storage, requests } = await scripted(inTurn(SESSION, refusal(403, 'No.'), { status: 499 }));
    function* endless() {
      for (;;) yield BYTES;
    }
    await expect(storage.write('a', endless(), { size: 6 * 2 ** 40 })).rejects.toMatchObject({
      code: 'too-large',
    });
    expect(requests).toHaveLength(0);
    const write = storage.write('a', endless(), { size: 100 * 2 ** 30, chunkSize: CHUNK + 1 });
    await expect(write).rejects.toMatchObject({ code: 'permission-denied' });
    expect(requests[1].body.length).toBe(2 * CHUNK);
  });
});

test('a small write has the service check its MD5', async () => {
  const { storage, requests } = await scripted(() =>
    refusal(400, 'Provided MD5 hash "a" doesn\'t match calculated MD5 hash "b".'),
  );
  await expect(storage.write('a', 'text')).rejects.toMatchObject({ code: 'integrity' });
  expect(requests.map(({ body }) => body.toString())).toEqual([
    expect.stringContaining(`"md5Hash":"${md5('text')}"`),
  ]);
});

describe('a conditional write', () => {
  test('that fails against its own first success succeeds', async () => {
    const { storage, requests } = await scripted(({ index }) => {
      if (index < 2) return index === 0 ? { status: 503 } : refusal(412, 'Precondition Failed');
      const id = /"larder_write":"(.+?)"/.exec(requests[0].body.toString())?.[1];
      return json({ ...OBJECT, metadata: { larder_write: id } });
    });
    const file = await storage.write('a', 'text', { ifNotExists: true });
    expect([file.etag, file.metadata]).toEqual(['7', {}]);
  });

  test('that was only throttled before is a plain conflict', async () => {
    const { storage, requests } = await scripted(
      inTurn({ status: 429 }, refusal(412, 'Precondition Failed')),
    );
    await expect(storage.write('a', 'text', { ifNotExists: true })).rejects.toMatchObject({
      code: 'already-exists',
    });
    expect(requests).toHaveLength(2);
  });

  test.each(['0', '-1', 'abc', '9'.repeat(19)])(
    'sends the etag %s as a generation that no file has',
    async (ifMatch) => {
      const { storage, requests } = await scripted(healthy);
      await storage.write('a', 'text', { ifMatch });
      expect(requests[0].query.get('ifGenerationMatch')).toBe('1');
    },
  );
});

test('a directory that exists is no failure after a lost reply', async () => {
  const { storage } = await scripted(
    inTurn({ status: 503 }, refusal(412, 'Precondition Failed'), json(OBJECT)),
  );
  await expect(storage.createDirectory('d')).resolves.toBeUndefined();
});

test('the storage class and the KMS key apply to small writes, large writes and copies', async () => {
  const kmsKeyName = 'projects/p/locations/eu/keyRings/r/cryptoKeys/k';
  const { storage, requests } = await scripted(healthy, {
    storageClass: 'NEARLINE',
    encryption: { type: 'kms', keyId: kmsKeyName },
  });
  await storage.write('a', 'text');
  await storage.write('a', BYTES, IN_PARTS);
  await storage.copyFile('a', 'b', { retainVisibility: false });
  const posts = requests.filter(({ method }) => method === 'POST');
  expect(posts.map(({ query }) => query.get('kmsKeyName') ?? query.get('destinationKmsKeyName'))).toEqual(
    Array(3).fill(kmsKeyName),
  );
  for (const { body } of posts) expect(body.toString()).toContain('"storageClass":"NEARLINE"');
});

test('a customer key goes with every request that touches the bytes', async () => {
  const key = randomBytes(32);
  const { storage, requests } = await scripted(healthy, { encryption: { type: 'customer', key } });
  await storage.write('a', 'text');
  await storage.write('a', BYTES, IN_PARTS);
  await storage.readToString('a');
  await storage.copyFile('a', 'b', { retainVisibility: false });
  const headersFor = (role: string) => ({
    [`${role}-encryption-algorithm`]: 'AES256',
    [`${role}-encryption-key`]: key.toString('base64'),
    [`${role}-encryption-key-sha256`]: createHash('sha256').update(key).digest('base64'),
  });
  const withBytes = requests.filter(({ method, path }) => method !== 'GET' || path.startsWith('/files/'));
  expect(withBytes).toHaveLength(7);
  for (const { headers } of withBytes) expect(headers).toMatchObject(headersFor('x-goog'));
  expect(requests.at(-1)?.headers).toMatchObject(headersFor('x-goog-copy-source'));
});

test.each(['.well-known/acme-challenge/a', 'a'.repeat(1024)])(
  'a name that the service forbids costs no request',
  async (path) => {
    const { storage, requests } = await scripted(healthy, { prefix: path.length === 1024 ? 'p' : '' });
    await expect(storage.write(path, 'text')).rejects.toMatchObject({ code: 'invalid-path' });
    expect(requests).toHaveLength(0);
  },
);
