import { createHash } from 'node:crypto';
import { ContainerClient, StorageSharedKeyCredential } from '@azure/storage-blob';
import { AzureStorageBlobStorageAdapter } from '@larder/azure-storage-blob';
import { FileStorage } from '@larder/file-storage';
import { describe, expect, onTestFinished, test } from 'vitest';
import { azure } from '../src/clouds/azure.ts';
import { describeService } from '../src/servers/describe-service.ts';
import { CREATED, properties, refusal, scriptedAccount } from './test/scripted-account.ts';

const MIB = 1024 * 1024;
const md5 = (bytes) => createHash('md5').update(bytes).digest('base64');

// Put Blob and Put Block check Content-MD5: https://learn.microsoft.com/rest/api/storageservices/put-block
describeService('azure', 'a bit that flips on the way', (service) => {
  test.each([undefined, 2])('is refused, and the old file stands (chunkSize %s)', async (chunkSize) => {
    const { adapter, close } = await azure.connect(service);
    onTestFinished(close);
    const storage = new FileStorage(adapter);
    await storage.write('a', 'old');

    const { accountName, accountKey } = service.credentials;
    const client = new ContainerClient(
      adapter.client.url,
      new StorageSharedKeyCredential(accountName, accountKey),
    );
    const damage = (request, next) => {
      if (request.body instanceof Uint8Array)
        request.body = Buffer.from(request.body).map((byte) => byte ^ 1);
      return next(request);
    };
    client.storageClientContext.pipeline.addPolicy(
      { name: 'damage', sendRequest: damage },
      { afterPhase: 'Sign' },
    );
    const damaging = new FileStorage(new AzureStorageBlobStorageAdapter(client));
    await expect(damaging.write('a', 'text', { chunkSize })).rejects.toThrow(/md5/i);
    expect(await storage.readToString('a')).toBe('old');
  });
});

test("Azure's Md5Mismatch is integrity", async () => {
  const { storage } = await scriptedAccount(() => refusal(400, 'Md5Mismatch'));
  await expect(storage.write('a', 'text')).rejects.toMatchObject({ code: 'integrity' });
});

test.each([undefined, 'StorageCrc64'])(
  'every upload and block has its MD5 (client set to %s)',
  async (algorithm) => {
    const client = { uploadContentChecksumAlgorithm: algorithm };
    const { storage, server } = await scriptedAccount(() => CREATED, { client });
    await storage.write('empty', '');
    await storage.write('conditional', 'text', { ifNotExists: true });
    await storage.write('large', Buffer.alloc(2.5 * MIB, 'abc'));
    await storage.write('blocks', 'text', { chunkSize: 3 });
    await storage.createDirectory('d');
    const uploads = server.requests.filter(({ query }) => query.get('comp') !== 'blocklist');
    expect(uploads).toHaveLength(6);
    for (const { headers, body } of uploads) expect(headers['content-md5']).toBe(md5(body));
  },
);

// The framing is that of StructuredMessageDecoding in @azure/storage-common, which decodes these replies.
describe('a client that asks for CRC64 on downloads', () => {
  function crc64(bytes) {
    let crc = 2n ** 64n - 1n;
    for (const byte of bytes) {
      crc ^= BigInt(byte);
      for (let bit = 0; bit < 8; bit += 1) crc = crc & 1n ? (crc >> 1n) ^ 0x9a6c9329ac4bc9b5n : crc >> 1n;
    }
    return littleEndian(crc ^ (2n ** 64n - 1n), 8);
  }

  function littleEndian(value, width) {
    const bytes = Buffer.alloc(8);
    bytes.writeBigUInt64LE(BigInt(value));
    return bytes.subarray(0, width);
  }

  function serve(segments, { headers = {}, status = 200, damage = (_) => {} } = {}) {
    const parts = segments.map((text) => Buffer.from(text));
    const whole = Buffer.concat(parts);
    const length = 13 + 18 * parts.length + whole.length + 8;
    const body = Buffer.concat([
      ...[
        [1, 1],
        [length, 8],
        [1, 2],
        [parts.length, 2],
      ].map(([value, width]) => littleEndian(value, width)),
      ...parts.flatMap((part, index) => [
        littleEndian(index + 1, 2),
        littleEndian(part.length, 8),
        part,
        crc64(part),
      ]),
      crc64(whole),
    ]);
    damage(body);
    const framing = {
      'x-ms-structured-body': 'XSM/1.0; properties=crc64',
      'x-ms-structured-content-length': whole.length,
    };
    return scriptedAccount(() => ({ ...properties(length, { ...framing, ...headers }), status, body }), {
      client: { downloadContentChecksumAlgorithm: 'StorageCrc64' },
    });
  }

  test.each([[['some ', 'text']], [['']]])('reads the segments %j', async (segments) => {
    const { storage, server } = await serve(segments);
    expect(await storage.readToString('a')).toBe(segments.join(''));
    expect(server.requests.map(({ headers }) => headers['x-ms-structured-body'])).toEqual([
      'XSM/1.0; properties=crc64',
    ]);
  });

  test('reads a range', async () => {
    const { storage } = await serve(['text'], { status: 206, headers: { 'content-range': 'bytes 5-8/9' } });
    expect(await storage.readToString('a', { range: { start: 5 } })).toBe('text');
  });

  test('does not resume after a damaged segment', async () => {
    const { storage, server } = await serve(['some ', 'text'], { damage: (body) => body.write('same', 23) });
    await expect(storage.readToString('a')).rejects.toMatchObject({ code: 'integrity' });
    expect(server.requests).toHaveLength(1);
  });

  test.fails("notices damage in the last segment, whose error the SDK's RetriableReadableStream drops", async () => {
    const { storage } = await serve(['some'], { damage: (body) => body.write('same', 23) });
    await expect(storage.readToString('a')).rejects.toMatchObject({ code: 'integrity' });
  });
});
