import { FileStorage, StorageError } from '@larder/file-storage';
import { receiveFiles } from '@larder/http/forms';
import { checksum, compression, encryption, partition } from '@larder/plugins';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { contents, disk, fill, memory } from '../core/test/storages.ts';
import { azure } from '../src/clouds/azure.ts';
import { gcs } from '../src/clouds/gcs.ts';
import { s3 } from '../src/clouds/s3.ts';
import { describeService } from '../src/servers/describe-service.ts';
import { formOf, requestOf } from './test/forms.ts';

const NO_CONDITIONS = { writeIfNotExists: false, writeIfMatch: false, conditionalDeletes: false };

/** Sends the named files and then one that fails the request. `meanwhile` runs once the others are stored. */
async function failAfter(storage, names, { meanwhile, ...options } = {}) {
  const refusal = new Error('Refused');
  async function path({ name }) {
    if (name !== 'last') return name;
    await meanwhile?.();
    throw refusal;
  }
  const form = formOf(...[...names, 'last'].map((name) => [name, 'new']));
  await expect(receiveFiles(storage, requestOf(form), { path, ...options })).rejects.toBe(refusal);
}

function testCleanUp(create) {
  test('removes a created file and keeps a replaced one', async () => {
    const storage = await fill(await create(), { replaced: 'old' });
    await failAfter(storage, ['created', 'replaced']);
    expect(await contents(storage)).toEqual({ replaced: 'new' });
  });

  test("keeps what a client's second try has stored meanwhile, though the bytes are the same", async () => {
    const storage = await create();
    const meanwhile = () => receiveFiles(storage, requestOf(formOf(['a', 'new'])), { path: () => 'a' });
    await failAfter(storage, ['a'], { meanwhile });
    expect(await contents(storage)).toEqual({ a: 'new' });
  });
}

describe('on a disk', () => testCleanUp(disk));
describe('without conditions', () => testCleanUp(() => memory(() => ({ capabilities: NO_CONDITIONS }))));
describe('under plugins', () => {
  const plugins = () => [compression(), encryption({ keys: [Buffer.alloc(32, 1)] }), checksum()];
  testCleanUp(() => memory(undefined, { plugins: plugins() }));
});

for (const cloud of [s3, gcs, azure]) {
  describeService(cloud.service, `on ${cloud.service}`, (service) =>
    testCleanUp(async () => {
      const { adapter, close } = await cloud.connect(service);
      onTestFinished(close);
      return new FileStorage(adapter);
    }),
  );
}

test.each([
  ['with conditions refuses the upload', {}, { status: 409 }, 'theirs'],
  ['without conditions keeps the file', NO_CONDITIONS, { status: 413 }, 'new'],
])(
  'when someone creates the file during the upload, a store %s',
  async (_title, capabilities, error, text) => {
    const storage = memory((inner) => ({
      capabilities,
      async write(key, request, call) {
        if (key === 'a.txt') await new FileStorage(inner).write(key, 'theirs');
        return inner.write(key, request, call);
      },
    }));
    const request = requestOf(formOf(['a.txt', 'new'], ['b.txt', 'four']));

    await expect(
      receiveFiles(storage, request, { path: ({ name }) => name, maxFileSize: 3 }),
    ).rejects.toMatchObject(error);
    expect(await contents(storage)).toEqual({ 'a.txt': text });
  },
);

describe('under a plugin that moves the file', () => {
  const partitioned = () => memory(undefined, { plugins: [partition({ by: () => 'p' })] });

  test('a file that was at the final path is replaced, and is not removed', async () => {
    const storage = await fill(partitioned(), { a: 'old' });
    await failAfter(storage, ['a']);
    expect(await contents(storage)).toEqual({ 'p/a': 'new' });
  });

  test('a file is removed if its name was random or ifNotExists held', async () => {
    const storage = partitioned();
    await failAfter(storage, ['a'], { writeOptions: () => ({ ifNotExists: true }) });
    const request = requestOf(formOf(['a', 'new'], ['b', 'four']));
    await expect(receiveFiles(storage, request, { maxFileSize: 3 })).rejects.toMatchObject({ status: 413 });
    expect(await contents(storage)).toEqual({});
  });
});

test('keeps a file if the store will not say whether it was there', async () => {
  const denied = () => Promise.reject(new StorageError('permission-denied', 'Denied.'));
  const storage = memory(() => ({ stat: denied }));
  await failAfter(storage, ['a']);
  expect(await contents(storage)).toEqual({ a: 'new' });
});

test('reports a file that could not be removed, and still rejects with the first fault', async () => {
  const storage = memory(() => ({ delete: () => Promise.reject(new StorageError('unavailable', 'Down.')) }));
  const onError = vi.fn();
  await failAfter(storage, ['a'], { onError });
  expect(onError).toHaveBeenCalledExactlyOnceWith(
    expect.objectContaining({ code: 'unavailable', path: 'a' }),
  );
});

test('does not replace a file on a store whose writes are not atomic', async () => {
  const storage = await fill(
    memory(() => ({ capabilities: { atomicWrites: false } })),
    { a: 'old' },
  );
  const received = receiveFiles(storage, requestOf(formOf(['a', 'new'])), { path: () => 'a' });
  await expect(received).rejects.toThrow('atomicWrite()');
  expect(await contents(storage)).toEqual({ a: 'old' });
});
