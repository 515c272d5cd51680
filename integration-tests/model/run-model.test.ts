import { FileStorage } from '@larder/file-storage';
import { wrapAdapter } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { expect, test } from 'vitest';
import { runModel } from './index.ts';

function withoutMetadataInCopies() {
  const memory = new InMemoryStorageAdapter();
  return wrapAdapter(memory, {
    move: undefined,
    copy: (from, to, request, call) =>
      memory.copy(from, to, { ...request, attributes: { ...request.attributes, metadata: {} } }, call),
  });
}

test('finds a fault, and shows the same calls for the same seed', async () => {
  const run = () =>
    runModel(withoutMetadataInCopies(), { seed: 1, steps: 500 }).catch((error) => error.message);
  const withoutEtags = (message: string) => message.replace(/"ifMatch":"[^"]*"/g, '');

  const message = await run();

  expect(message).toMatch(/^Seed 1 left the model at call \d+:.*userId/s);
  expect(withoutEtags(await run())).toBe(withoutEtags(message));
});

test('works only in an empty place, and leaves the rest', async () => {
  const memory = new InMemoryStorageAdapter();
  const storage = new FileStorage(memory);
  await storage.write('mine.txt', 'mine');

  await expect(runModel(memory, { seed: 1 })).rejects.toThrow('needs an empty place');
  await runModel(memory, { seed: 1, scope: 'model' });

  expect(await storage.list('', { deep: true }).toArray()).toMatchObject([{ path: 'mine.txt' }]);
});
