import { openStorage } from '@larder/file-storage';
import { expect, test } from 'vitest';
import { createMemoryOpener, memoryOpener } from './memory-opener.ts';

const secret = 'a secret that only the tests know of';

test('opens a new store each time, under the name in the URL', async () => {
  const [first, second] = await Promise.all([1, 2].map(() => openStorage('memory://pantry', [memoryOpener])));
  await first.write('a', 'x');
  expect([first.href('a'), await second.fileExists('a')]).toEqual(['memory://pantry/a', false]);
  expect(first.capabilities).toMatchObject({ publicUrls: false, temporaryUrls: false, uploadUrls: false });
});

test('takes the secret from the opener, beside the settings of the URL', async () => {
  const opener = createMemoryOpener({ baseUrl: '/files', secret, publicUrl: '/unused' });
  const storage = await openStorage('memory:?publicUrl=https://cdn.test', [opener]);
  expect(await storage.temporaryUrl('a')).toMatch(/^\/files\/a\?.*signature=/);
  expect(await storage.publicUrl('a')).toBe('https://cdn.test/a');
});

test.each([`memory:?secret=${secret}`, 'memory://name/path', 'memory:?publicUrl=cdn'])('refuses %s', (url) =>
  expect(openStorage(url, [memoryOpener])).rejects.toMatchObject({
    code: 'invalid-config',
    message: expect.not.stringContaining(secret),
  }),
);
