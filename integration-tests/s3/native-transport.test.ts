// What the SDK does for `@larder/aws-s3`, and `@larder/s3` has to do itself.
import { Agent, createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { inspect } from 'node:util';
import { gzipSync } from 'node:zlib';
import { FileStorage } from '@larder/file-storage';
import { S3StorageAdapter } from '@larder/s3';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { found, listing, MiB, refusal, scripted, USUAL, useNativeAdapter, xml } from './test/scripted.ts';

useNativeAdapter();

const credentials = { accessKeyId: 'key', secretAccessKey: 'secret' };
const MINUTE = 60_000;
const keyOf = ({ headers }) => headers.authorization.match(/Credential=(\w+)/)[1];
const regionOf = ({ headers }) => headers.authorization.split('/')[2];
const timeOf = (stamp) => Date.parse(stamp.replace(/(....)(..)(..T..)(..)/, '$1-$2-$3:$4:'));

function travel(ms) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + ms });
  onTestFinished(() => void vi.useRealTimers());
}

describe.each([
  ['node:http', {}],
  ['fetch', { fetch }],
])('over %s', (_, client) => {
  test.each([
    [500, 'InternalError', 2],
    [429, 'TooManyRequests', 2],
    [400, 'RequestTimeout', 2],
    [403, 'AccessDenied', 1],
    [501, 'NotImplemented', 1],
    [507, 'XMinioStorageFull', 1],
  ])('a %i %s takes %i of two attempts', async (status, name, attempts) => {
    const { storage, actions } = await scripted(
      { PutObject: () => refusal(status, name) },
      { ...client, maxAttempts: 2 },
    );
    await expect(storage.write('a', 'text')).rejects.toMatchObject({
      cause: { name, $metadata: { httpStatusCode: status, attempts } },
    });
    expect(actions()).toHaveLength(attempts);
  });

  test('a listing whose connection breaks midway is asked for again', async () => {
    const { storage } = await scripted(
      {
        ListObjectsV2({ index }, response) {
          if (index > 0) return listing('<Contents><Key>007</Key></Contents>');
          response
            .writeHead(200, { 'content-length': 99 })
            .write('<ListBucketResult>', () => response.destroy());
        },
      },
      client,
    );
    expect(await storage.list('').toArray()).toMatchObject([{ path: '007' }]);
  });

  test('a refusal that is cut short is a failed connection, not a wrong endpoint', async () => {
    const cut = (_, response) =>
      void response.writeHead(404, { 'content-length': 99 }).write('<Error>', () => response.destroy());
    const { storage } = await scripted({ GetObject: cut }, { ...client, maxAttempts: 1 });
    await expect(storage.read('a')).rejects.toMatchObject({ code: 'unavailable' });
  });

  test('a reply that is not HTTP is a failure that may pass', async () => {
    const GetObject = (_, response) => void response.socket.end('nonsense\r\n\r\n');
    const { storage } = await scripted({ GetObject }, { ...client, maxAttempts: 1 });
    await expect(storage.read('a')).rejects.toMatchObject({ code: 'unavailable' });
  });

  test('a reply that never ends is cut off', async () => {
    const padding = Buffer.alloc(MiB, ' ');
    function endless(_, response) {
      response.on('drain', () => response.write(padding)).write(padding);
    }
    const { storage } = await scripted({ ListObjectsV2: endless }, client);
    await expect(storage.list('').toArray()).rejects.toThrow('more than 16777216 bytes');
  });

  test('a redirect is not followed, so a signed request goes nowhere else', async () => {
    const other = await scripted();
    const redirect = () => ({ status: 307, headers: { location: `${other.server.endpoint}/files/a` } });
    const { storage } = await scripted({ GetObject: redirect }, client);
    await expect(storage.read('a')).rejects.toMatchObject({ code: 'invalid-config' });
    expect(other.actions()).toEqual([]);
  });

  test('a conditional write is sent with its length, and no header that the store would keep', async () => {
    const { storage, sent } = await scripted({}, client);
    await storage.write('a', '', { ifNotExists: true });
    expect(sent('PutObject')[0].headers['content-length']).toBe('0');
    expect(sent('PutObject')[0].headers).not.toHaveProperty('cache-control');
  });

  test('an abort ends a download that has begun', async () => {
    const closed = vi.fn();
    const GetObject = (_, response) =>
      void response.on('close', closed).writeHead(200, found().headers).write('te');
    const { storage } = await scripted({ GetObject }, client);
    const controller = new AbortController();
    const reading = text(await storage.read('a', { signal: controller.signal }));
    controller.abort();
    await expect(reading).rejects.toMatchObject({ code: 'aborted' });
    await expect.poll(() => closed).toHaveBeenCalled();
  });
});

test("Node's fetch gives no compressed file, which it would decode", async () => {
  const body = gzipSync('text');
  const GetObject = () => ({ ...found({ 'content-length': body.length, 'content-encoding': 'gzip' }), body });
  const { storage } = await scripted({ GetObject }, { fetch });
  await expect(storage.read('a')).rejects.toMatchObject({ code: 'unsupported' });
});

test.each([
  ['a size that is no number', listing('<Contents><Key>a</Key><Size>1e3</Size></Contents>')],
  ['a date that is none', listing('<Contents><Key>a</Key><LastModified>soon</LastModified></Contents>')],
  [
    'bytes that are not UTF-8',
    { body: Buffer.from(listing('<Contents><Key>\xff</Key></Contents>').body, 'latin1') },
  ],
  ['no end', { body: '<ListBucketResult><IsTruncated>false</IsTruncated>' }],
])('a listing with %s is an error', async (_, reply) => {
  const { storage } = await scripted({ ListObjectsV2: () => reply });
  await expect(storage.list('').toArray()).rejects.toMatchObject({ code: 'unavailable' });
});

test('a web page is not a batch of deletes that succeeded', async () => {
  const { storage } = await scripted({ DeleteObjects: () => xml('html', 'Welcome') });
  await expect(storage.deleteFiles(['a', 'b'])).rejects.toMatchObject({ code: 'unavailable' });
});

test('one connection serves request after request, whatever their outcome', async () => {
  const sockets = new Set();
  const noting = (reply) => (_, response) => sockets.add(response.socket) && reply();
  const { storage } = await scripted({
    GetObject: noting(USUAL.GetObject),
    HeadObject: noting(USUAL.HeadObject),
    PutObject: noting(() => refusal(403, 'AccessDenied')),
  });
  for (const call of ['readToString', 'statFile', 'write', 'readToString', 'statFile']) {
    await (call === 'write' ? storage.write('a', 'text').catch(() => {}) : storage[call]('a'));
    await new Promise(setImmediate);
  }
  expect(sockets.size).toBe(1);
});

test('a file is checked against its CRC32, whether it comes with its headers or after them', async () => {
  const { storage } = await scripted({
    GetObject({ path }, response) {
      response.writeHead(200, found({ 'x-amz-checksum-crc32': 'O4unxw==' }).headers);
      const end = path.includes('damaged') ? 'st' : 'xt';
      if (path.includes('whole')) return void response.end(`te${end}`);
      response.write('te');
      setTimeout(() => response.end(end), 20);
    },
  });
  for (const arrival of ['whole', 'split']) {
    expect(await storage.readToString(arrival)).toBe('text');
    await expect(storage.readToString(`${arrival}-damaged`)).rejects.toMatchObject({ code: 'integrity' });
  }
});

test("downloads leave one of an agent's sockets free for the uploads that they feed", async () => {
  const agent = new Agent({ maxSockets: 2 });
  const unfinished = [];
  const { storage } = await scripted(
    {
      GetObject(_, response) {
        unfinished.push(response);
        response.writeHead(200, found().headers).write('te');
      },
    },
    { agent },
  );
  const first = await storage.read('a');
  const second = storage.read('a');
  await storage.write('b', 'text');
  expect(unfinished).toHaveLength(1);
  first.destroy();
  (await second).destroy();
});

test('a large write that the store refuses at once is not sent', async () => {
  const received = [];
  const refusing = createServer().on('checkContinue', (request, response) => {
    request.on('data', (chunk) => received.push(chunk));
    response.writeHead(403).end(refusal(403, 'AccessDenied').body);
  });
  await new Promise((resolve) => refusing.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void refusing.close());
  const endpoint = `http://127.0.0.1:${refusing.address().port}`;
  const storage = new FileStorage(new S3StorageAdapter({ bucket: 'files', endpoint, credentials }));
  await expect(storage.write('a', Buffer.alloc(4 * MiB))).rejects.toMatchObject({
    code: 'permission-denied',
  });
  expect(received).toEqual([]);
});

describe("a clock that is an hour behind the store's", () => {
  const skewed =
    (usual) =>
    ({ headers }) => {
      const now = Date.now() + 60 * MINUTE;
      if (Math.abs(timeOf(headers['x-amz-date']) - now) < 15 * MINUTE) return usual();
      return { ...refusal(403, 'RequestTimeTooSkewed'), headers: { date: new Date(now).toUTCString() } };
    };

  test.each([
    ['HeadObject', (storage) => storage.statFile('a')],
    ['PutObject', (storage) => storage.write('a', 'text', { ifNotExists: true })],
  ])('is corrected by the refusal of a %s, for later requests and URLs too', async (action, call) => {
    const { storage, actions } = await scripted({ [action]: skewed(USUAL[action]) }, { maxAttempts: 1 });
    await Promise.all([call(storage), call(storage)]);
    await call(storage);
    expect(actions()).toHaveLength(5);
    const signedAt = new URL(await storage.temporaryUrl('a')).searchParams.get('X-Amz-Date');
    expect(timeOf(signedAt) - Date.now()).toBeGreaterThan(50 * MINUTE);
  });
});

describe('a bucket in another region', () => {
  /** Plays Amazon S3 with no network. */
  function amazon(status, regionFor) {
    const hosts = [];
    async function fetch(url, { headers }) {
      const { host } = new URL(url);
      const asked = regionOf({ headers: Object.fromEntries(headers) });
      expect(host).toBe(`files.s3.${asked}.amazonaws.com`);
      hosts.push(asked);
      const region = regionFor(asked);
      return new Response(
        null,
        asked === region ? found() : { status, headers: { 'x-amz-bucket-region': region } },
      );
    }
    return { hosts, storage: new FileStorage(new S3StorageAdapter({ bucket: 'files', credentials, fetch })) };
  }

  test.each([301, 307, 400])('is found after a %i, once', async (status) => {
    const { storage, hosts } = amazon(status, () => 'af-south-1');
    for (const path of ['a', 'b']) await storage.statFile(path);
    expect(hosts).toEqual(['us-east-1', 'af-south-1', 'af-south-1']);
    expect(await storage.temporaryUrl('a')).toContain('s3.af-south-1.');
  });

  test.each([
    ['that is not a region', () => 'example.com/', 1],
    ['that keeps changing', (asked) => `${asked}0`, 2],
  ])('is not chased by a name %s', async (_, regionFor, requests) => {
    const { storage, hosts } = amazon(301, regionFor);
    await expect(storage.statFile('a')).rejects.toMatchObject({ code: 'invalid-config' });
    expect(hosts).toHaveLength(requests);
  });

  test('is found on a compatible store, which names it in the body', async () => {
    const wrong = {
      ...xml('Error', '<Code>AuthorizationHeaderMalformed</Code><Region>here</Region>'),
      status: 400,
    };
    const { storage } = await scripted({
      GetObject: (request) => (regionOf(request) === 'here' ? USUAL.GetObject() : wrong),
    });
    expect(await storage.readToString('a')).toBe('text');
  });
});

describe('a function for credentials', () => {
  function issuing(lifetime) {
    let count = 0;
    return vi.fn(async () => ({
      accessKeyId: `key${++count}`,
      secretAccessKey: 'secret',
      sessionToken: 'token',
      expiration: lifetime && new Date(Date.now() + lifetime),
      $source: {},
    }));
  }

  test('is called once for many requests, and again shortly before they expire', async () => {
    const { storage, server } = await scripted({}, { credentials: issuing(60 * MINUTE) });
    for (const minutes of [0, 50, 6]) {
      travel(minutes * MINUTE);
      await Promise.all([storage.statFile('a'), storage.statFile('b')]);
    }
    expect(server.requests.map(keyOf)).toEqual(['key1', 'key1', 'key1', 'key1', 'key2', 'key2']);
    expect(server.requests[0].headers['x-amz-security-token']).toBe('token');
  });

  test('may fail while the old ones last', async () => {
    const provider = issuing(60 * MINUTE);
    const { storage } = await scripted({}, { credentials: provider });
    await storage.statFile('a');
    const cause = new Error('The role is gone.');
    provider.mockRejectedValue(cause);
    travel(58 * MINUTE);
    await storage.statFile('a');
    travel(3 * MINUTE);
    await expect(storage.statFile('a')).rejects.toMatchObject({ code: 'invalid-config', cause });
  });

  test.each([
    ['GetObject', 'readToString'],
    ['HeadObject', 'statFile'],
  ])('is called again when a %s finds them expired', async (action, call) => {
    const script = (request) => (keyOf(request) === 'key1' ? refusal(400, 'ExpiredToken') : USUAL[action]());
    const { storage, server } = await scripted({ [action]: script }, { credentials: issuing() });
    await storage[call]('a');
    expect(server.requests.map(keyOf)).toEqual(['key1', 'key2']);
  });

  test('that hangs fails that call alone', async () => {
    const provider = issuing().mockReturnValueOnce(new Promise(() => {}));
    const { storage } = await scripted({}, { credentials: provider });
    await expect(storage.statFile('a', { timeout: 20 })).rejects.toMatchObject({ code: 'timeout' });
    expect(await storage.fileExists('a')).toBe(true);
  });

  test('that gives something else is refused, and no request is sent', async () => {
    const { storage, actions } = await scripted({}, { credentials: async () => ({ AccessKeyId: 'key' }) });
    await expect(storage.statFile('a')).rejects.toThrow('credentials.accessKeyId must be');
    expect(actions()).toEqual([]);
  });
});

test('no secret shows in an adapter or an error', async () => {
  const secrets = { accessKeyId: 'key', secretAccessKey: 'hunter2', sessionToken: 'hunter3' };
  const { storage } = await scripted(
    { GetObject: () => refusal(403, 'AccessDenied') },
    { credentials: secrets },
  );
  const error = await storage.read('a').catch((thrown) => thrown);
  expect(inspect([storage.adapter, error], { depth: 9, showHidden: true })).not.toContain('hunter');
});

// Versity's gateway names its region in the body alone, which the reply to a HEAD lacks.
test('a stat finds a region that no header names', async () => {
  const body = '<Code>AuthorizationHeaderMalformed</Code><Region>eu-west-1</Region>';
  const inRegion = (reply) => (request) =>
    regionOf(request) === 'eu-west-1' ? reply() : { ...xml('Error', body), status: 400 };
  const { storage } = await scripted({
    HeadObject: inRegion(USUAL.HeadObject),
    GetObject: inRegion(USUAL.GetObject),
  });
  expect(await storage.fileSize('a')).toBe(4);
});

test('an https endpoint on a store that speaks plain HTTP is a wrong setting', async () => {
  const { server } = await scripted();
  const endpoint = server.endpoint.replace('http:', 'https:');
  const storage = new FileStorage(new S3StorageAdapter({ bucket: 'files', endpoint, credentials }));
  const expected = { code: 'invalid-config', message: expect.stringContaining('http://') };
  await expect(storage.statFile('a')).rejects.toMatchObject(expected);
});
