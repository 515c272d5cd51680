// Source: cloud.google.com/storage/docs/xml-api/reference-headers#xgooghash
import { expect, test, vi } from 'vitest';
import { CHUNK, healthy, scripted } from './test/scripted.ts';

vi.mock('node:crypto', async (original) => ({ ...(await original()), getFips: () => 1 }));

test('in FIPS mode, which has no MD5, a small write carries a CRC32C', async () => {
  const { storage, requests } = await scripted(healthy);
  await storage.write('a', Buffer.from('-123456789-').subarray(1, -1));
  // This is the check value of CRC-32C.
  expect(`${requests[0].body}`).toContain(`"crc32c":"${Buffer.from('e3069283', 'hex').toString('base64')}"`);
});

test('in FIPS mode, the last chunk of a large write carries the CRC32C of all chunks', async () => {
  const { storage, requests, client } = await scripted(healthy);
  const bytes = Buffer.alloc(2 * CHUNK + 1, 'abc');
  await storage.write('a', bytes, { chunkSize: CHUNK });
  const whole = client.crc32cGenerator();
  whole.update(bytes);
  expect(requests.at(-1)?.headers['x-goog-hash']).toBe(`crc32c=${whole.toString()}`);
});
