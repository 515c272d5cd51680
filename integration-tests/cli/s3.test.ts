import { randomBytes } from 'node:crypto';
import { stat } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { FileStorage } from '@larder/file-storage';
import { expect, onTestFinished, test, vi } from 'vitest';
import { s3 } from '../src/clouds/s3.ts';
import { answer, silence, startRelay } from '../src/network/index.ts';
import { describeService } from '../src/servers/describe-service.ts';
import { bucketOn, jsonLines, workspace } from './test/larder.ts';

const denied = answer(403, { body: '<Error><Code>AccessDenied</Code><Message>No.</Message></Error>' });

describeService('s3', 'larder on S3', (service) => {
  async function setUp(files = {}, stored = {}) {
    const relay = await startRelay(service.endpoint);
    onTestFinished(() => relay.stop());
    const bucket = await bucketOn(s3, service, { endpoint: relay.endpoint });
    const storage = new FileStorage(bucket.adapter);
    for (const [path, text] of Object.entries(stored)) await storage.write(path, text);
    const keys = () =>
      storage
        .list()
        .recursive()
        .map(({ path }) => path)
        .toArray();
    return { ...(await workspace(files, bucket.env)), ...bucket, relay, storage, keys };
  }

  test('a URL with a query names one file, or a directory to go into', async () => {
    const { larder, url, keys, tree, relay, bucket } = await setUp({ '100% #1?.txt': 'text' });
    const name = '100%25 %231%3F.txt';
    expect((await larder('cp', '100% #1?.txt', url('in/'))).out).toBe(
      `copied 100% #1?.txt -> s3://${bucket}/in/${name}\n`,
    );
    expect((await larder('cat', url(`in/${name}`))).out).toBe('text');
    relay.reset();
    expect((await larder('mv', url(`in/${name}`), url('in/a+b'))).code).toBe(0);
    expect(relay.requests.some(({ headers }) => headers['x-amz-copy-source'])).toBe(true);
    expect(await keys()).toEqual(['in/a+b']);
    expect((await larder('ls', url('in'))).out).toBe('a+b\n');
    expect((await larder('ls', url('i'))).code).toBe(3);
    await larder('cp', url('in/a+b'), '.');
    expect(await tree()).toEqual({ '100% #1?.txt': 'text', 'a+b': 'text' });
  });

  test('rm -r takes whole segments, and a bucket only when told to', async () => {
    const { larder, url, keys } = await setUp({}, { 'a/1': '', 'ab/2': '' });
    for (const root of ['', '/', './'])
      expect((await larder('rm', '-rf', url(root))).err).toContain('--no-preserve-root');
    await larder('rm', '-r', url('a'));
    expect(await keys()).toEqual(['ab/2']);
    expect((await larder('rm', '-r', '--no-preserve-root', url())).code).toBe(0);
    expect(await keys()).toEqual([]);
  });

  test('url signs uploads and downloads that the server takes', async () => {
    const { larder, url, relay, bucket } = await setUp();
    const [upload] = jsonLines((await larder('url', '--upload', '--json', url('a b.txt'))).out);
    expect(
      (await fetch(upload.url, { method: upload.method, headers: upload.headers, body: 'sent' })).ok,
    ).toBe(true);
    const signed = (
      await larder('url', '--expires-in', '600', '--download-as', 'c.txt', url('a b.txt'))
    ).out.trim();
    expect(Number(new URL(signed).searchParams.get('X-Amz-Expires'))).toBeCloseTo(600, -2);
    const response = await fetch(signed);
    expect([await response.text(), response.headers.get('content-disposition')]).toEqual([
      'sent',
      'attachment; filename="c.txt"',
    ]);
    expect((await larder('url', '--public', url('a b.txt'))).out).toBe(
      `${relay.endpoint}/${bucket}/a%20b.txt\n`,
    );
  });

  test('sync --delete deletes nothing when the source is missing, or its listing breaks off', async () => {
    const { larder, url, tree, relay } = await setUp({ 'to/extra': 'kept' }, { 'from/a': 'a' });
    expect((await larder('sync', '--delete', url('missing'), 'to')).code).toBe(3);
    const file =
      '<Key>from/a</Key><Size>1</Size><ETag>"1"</ETag><LastModified>2020-01-01T00:00:00Z</LastModified>';
    const more = '<IsTruncated>true</IsTruncated><NextContinuationToken>next</NextContinuationToken>';
    const firstPage = answer(200, {
      body: `<ListBucketResult>${more}<Contents>${file}</Contents></ListBucketResult>`,
    });
    relay.intercept(({ query }) =>
      query.has('continuation-token') ? denied : query.has('list-type') ? firstPage : undefined,
    );
    const { code, err } = await larder('sync', '--delete', '--json', url('from'), 'to');
    expect([code, jsonLines(err)]).toMatchObject([1, [{ code: 'permission-denied' }]]);
    expect(relay.requests.some(({ query }) => query.has('continuation-token'))).toBe(true);
    expect(await tree('to')).toMatchObject({ extra: 'kept' });
  });

  test('a bucket that does not exist is no empty source', async () => {
    const { larder, url, bucket, tree } = await setUp({ 'to/extra': 'kept' });
    const { code, err } = await larder('sync', '--delete', url().replace(bucket, 'no-such-bucket'), 'to');
    expect([code, err, await tree()]).toEqual([2, expect.stringContaining('bucket'), { 'to/extra': 'kept' }]);
  });

  test('a file that fails is named, and stops the deletions', async () => {
    const { larder, url, keys, relay } = await setUp({ 'from/bad': '', 'from/good': '' }, { extra: '' });
    relay.intercept(({ path }) => (path.endsWith('/bad') ? denied : undefined));
    const { code, err } = await larder('sync', '--delete', '--json', 'from', url());
    expect([code, jsonLines(err)]).toMatchObject([
      1,
      [{ failures: [{ path: 'bad', code: 'permission-denied' }] }],
    ]);
    expect(await keys()).toEqual(['extra', 'good']);
  });

  test('credentials that may only write can upload', async () => {
    const { larder, url, storage, relay } = await setUp({ a: 'a' });
    relay.intercept(({ method }) => (method === 'PUT' ? undefined : denied));
    expect(await larder('cp', '-n', 'a', url('b'))).toMatchObject({
      code: 0,
      out: expect.stringMatching(/^copied/),
    });
    expect(await larder('cp', '-n', 'a', url('b'))).toMatchObject({
      code: 0,
      out: expect.stringMatching(/^skipped/),
    });
    relay.reset();
    expect(await storage.readToString('b')).toBe('a');
  });

  test('--endpoint-url, --region and --profile work as in the AWS command', async () => {
    const { accessKeyId, secretAccessKey } = service.credentials;
    const { bucket, relay, keys } = await setUp();
    const profile = `[work]\naws_access_key_id=${accessKeyId}\naws_secret_access_key=${secretAccessKey}\n`;
    const wrongKeys = { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: 'wrong' };
    const { larder } = await workspace({ a: 'a', '.aws/credentials': profile }, wrongKeys);
    const line = ['--endpoint-url', relay.endpoint, '--region', service.region, 'cp', 'a', `s3://${bucket}/`];
    expect((await larder(...line)).code).toBe(1);
    expect(await larder('--profile', 'work', ...line)).toMatchObject({ code: 0, err: '' });
    expect(await keys()).toEqual(['a']);
  });

  test('sync refuses a source that is missing or is a file, and makes no target', async () => {
    const { larder, url, at } = await setUp({}, { file: 'text' });
    expect(await larder('sync', url('typo'), 'to')).toMatchObject({ code: 3 });
    expect(await larder('sync', url('file'), 'to')).toMatchObject({
      code: 2,
      err: expect.stringContaining('Use cp.'),
    });
    await expect(stat(at('to'))).rejects.toMatchObject({ code: 'ENOENT' });
  });

  test('keys alone need no SDK, and a config file is still read', async () => {
    const { bucket, relay } = await setUp();
    const { accessKeyId, secretAccessKey } = service.credentials;
    const keys = { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey };
    const { larder, put } = await workspace({}, keys);
    async function signedList() {
      relay.reset();
      expect(await larder('ls', '--endpoint-url', relay.endpoint, `s3://${bucket}`)).toMatchObject({
        code: 0,
      });
      return relay.requests[0].headers;
    }
    expect(await signedList()).not.toHaveProperty('amz-sdk-request');
    await put({ '.aws/config': '[default]\nmax_attempts=7\n' });
    expect(await signedList()).toHaveProperty('amz-sdk-request', 'attempt=1; max=7');
  });

  test('a gzip-encoded object that loses its encoding in a plain folder gives a warning', async () => {
    const { larder, url, storage, at } = await setUp({}, { 'site/plain.js': 'plain' });
    await storage.write('site/app.js', gzipSync('app'), { contentEncoding: 'gzip' });
    for (const [line, path] of [
      [['sync', url('site'), 'synced'], 'synced/app.js'],
      [['cp', url('site/app.js'), 'one.js'], 'one.js'],
    ]) {
      const { code, err } = await larder('--json', ...line);
      expect([code, jsonLines(err)]).toEqual([
        0,
        [{ type: 'warning', message: expect.stringContaining(path) }],
      ]);
      expect(err).toContain('file: URL');
    }
    expect((await larder('sync', url('site'), pathToFileURL(at('kept')).href)).err).toBe('');
    expect((await larder('mv', url('site'), 'moved')).err).toBe('');
  });

  test('sync gives its copies headers and metadata', async () => {
    const { larder, url, storage } = await setUp({ 'dist/a.js': 'a' });
    await larder('sync', '--cache-control', 'max-age=60', '--metadata', 'build=7', 'dist', url());
    expect(await storage.statFile('a.js')).toMatchObject({
      cacheControl: 'max-age=60',
      metadata: { build: '7' },
    });
  });

  test.runIf(process.platform === 'linux')('a sync of one large file shows bytes and time left', async () => {
    const { inTerminal, url, relay } = await setUp({ 'd/big': Buffer.alloc(40 * 1024 * 1024) });
    relay.intercept(({ query }) => (Number(query.get('partNumber')) > 1 ? silence() : undefined));
    const { screen, type, ended } = inTerminal(`sync d '${url()}'`);
    const line = /[1-9][\d.]* MiB of 40\.0 MiB .* \d+:\d\d left/;
    await vi.waitFor(() => expect(screen()).toMatch(line), { timeout: 60_000 });
    type('\x03');
    expect(await ended).toBe(130);
  });

  test('Ctrl-C in a move leaves the source, and no parts', async () => {
    const { start, url, keys, relay, countOpenUploads, tree } = await setUp({
      big: randomBytes(20 * 1024 * 1024),
    });
    relay.intercept(({ query }) => (query.has('partNumber') ? silence() : undefined));
    const { child, ended } = start(['mv', 'big', url()]);
    await vi.waitFor(() => expect(relay.requests.some(({ fault }) => fault)).toBe(true), { timeout: 60_000 });
    expect(await countOpenUploads()).toBe(1);
    child.kill('SIGINT');
    expect(await ended).toMatchObject({ code: 'SIGINT', err: '' });
    expect([await countOpenUploads(), await keys(), Object.keys(await tree())]).toEqual([0, [], ['big']]);
  });

  test('--stall-timeout ends the wait for a silent server', async () => {
    const { larder, url, relay } = await setUp();
    relay.intercept(silence);
    const { code, err } = await larder('ls', '--json', '--stall-timeout', '1', url());
    expect([code, jsonLines(err)]).toMatchObject([1, [{ code: 'timeout', retryable: true }]]);
  });

  test('check reports what the store supports, and fails one that breaks its word', async () => {
    const { larder, url, keys, relay } = await setUp({}, { mine: '' });
    const good = await larder('check', '--json', '--only', '^ranges', url());
    expect([good.code, ...jsonLines(good.out).slice(-2)]).toMatchObject([
      0,
      { type: 'capabilities', ranges: true },
      { failed: 0 },
    ]);
    relay.intercept(({ headers }) => (headers.range ? denied : undefined));
    const bad = await larder('check', '--only', '^ranges', url());
    expect(bad).toMatchObject({ code: 1, out: expect.stringContaining('FAILED ranges: ') });
    expect(await keys()).toEqual(['mine']);
  });
});
