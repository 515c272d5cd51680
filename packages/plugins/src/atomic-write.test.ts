import { chunksOf } from '@larder/file-storage/adapter';
import { expect, test } from 'vitest';
import { atomicWrite } from './atomic-write.ts';
import { failsWith, rig } from './test/rig.ts';

/** A store that shows each chunk as it comes. */
const inPlace = (memory, capabilities = {}) => ({
  capabilities: { atomicWrites: false, ...capabilities },
  async write(path, request, call) {
    let body = Buffer.alloc(0);
    for await (const chunk of chunksOf(request.body)) {
      body = Buffer.concat([body, chunk]);
      await memory.write(path, { attributes: request.attributes, body }, call);
    }
    return memory.write(path, { ...request, body }, call);
  },
});

async function* breaking() {
  yield 'half of the ';
  throw new Error('The source broke.');
}

test('keeps the old file, which the store alone does not', async () => {
  const { storage, withPlugins, storedKeys } = rig([atomicWrite()], inPlace);
  expect(storage.capabilities.atomicWrites).toBe(true);
  expect(await storage.write('a.txt', 'old')).toEqual(await storage.statFile('a.txt'));
  await failsWith(storage.write('a.txt', breaking()), 'unknown');
  expect(await storage.readToString('a.txt')).toBe('old');
  expect(await storedKeys()).toEqual(['a.txt']);
  await failsWith(withPlugins().write('a.txt', breaking()), 'unknown');
  expect(await storage.readToString('a.txt')).toBe('half of the ');
});

test('keeps conditions real, or turns off them', async () => {
  const { storage } = rig([atomicWrite()], inPlace);
  const outcomes = await Promise.allSettled(
    ['1', '2', '3'].map((text) => storage.write('a', text, { ifNotExists: true })),
  );
  expect(outcomes.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
  const plain = rig([atomicWrite()], (memory) => inPlace(memory, { conditionalCopies: false }));
  await failsWith(plain.storage.write('a', 'text', { ifNotExists: true }), 'unsupported');
});

test('costs nothing on a store that is atomic', async () => {
  const { storage, calls } = rig([atomicWrite()]);
  await storage.write('a', 'text');
  expect(calls).toMatchObject([{ name: 'write', path: 'a' }]);
});
