import { expect, test, vi } from 'vitest';
import { scripted } from './test/scripted.ts';

test("another copy of the SDK's error is known by its shape", async () => {
  const { storage, client } = await scripted();
  vi.spyOn(client, 'send').mockRejectedValue({ name: 'NoSuchKey', $metadata: { httpStatusCode: 404 } });
  await expect(storage.read('a')).rejects.toMatchObject({ code: 'not-found' });
});
