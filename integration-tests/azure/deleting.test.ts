import { expect, test } from 'vitest';
import { blobXml, listing } from './test/hierarchical-namespace.ts';
import { batchReply, blobName, refusal, scriptedAccount } from './test/scripted-account.ts';

test('names each file that is refused inside a 202, and tries the busy ones again', async () => {
  const outcomes = {
    gone: [202],
    missing: [404, 'BlobNotFound'],
    denied: [403, 'AuthorizationPermissionMismatch'],
    leased: [412, 'LeaseIdMissing'],
    busy: [503, 'ServerBusy'],
    broken: [500, 'InternalError'],
  };
  const { storage } = await scriptedAccount((request) => {
    if (request.method === 'POST') return batchReply(request, (name) => outcomes[name]);
    return blobName(request) === 'busy' ? { status: 202 } : refusal(500, 'InternalError');
  });
  const { failures } = await storage.deleteFiles(Object.keys(outcomes)).catch((error) => error);
  expect(Object.fromEntries(failures.map(({ path, code }) => [path, code]))).toEqual({
    denied: 'permission-denied',
    leased: 'permission-denied',
    broken: 'unavailable',
  });
});

test('a missing container inside a 202 is no missing file', async () => {
  const { storage } = await scriptedAccount((request) =>
    request.method === 'POST'
      ? batchReply(request, () => [404, 'ContainerNotFound'])
      : refusal(404, 'ContainerNotFound'),
  );
  await expect(storage.deleteFiles(['a', 'b'])).rejects.toMatchObject({ code: 'invalid-config' });
});

test('deletes one by one where there are no batches, and asks only once', async () => {
  const { storage, server } = await scriptedAccount(({ method }) =>
    method === 'POST' ? refusal(400, 'InvalidQueryParameterValue') : { status: 202 },
  );
  await storage.deleteFiles(['a', 'b']);
  await storage.deleteFiles(['c', 'd']);
  expect(server.requests.map(({ method }) => method)).toEqual(['POST', ...Array(4).fill('DELETE')]);
});

test('deletes 2,001 files in batches of 256, past an empty page', async () => {
  const names = Array.from({ length: 2001 }, (_, index) => `d/${1000 + index}`);
  const blobs = names.map((name) => blobXml(name));
  const pages = {
    first: listing(blobs.slice(0, 1000), 'empty'),
    empty: listing([], 'last'),
    last: listing(blobs.slice(1000)),
  };
  const batches = [];
  const { storage } = await scriptedAccount((request) => {
    if (request.method === 'GET') return pages[request.query.get('marker') ?? 'first'];
    if (request.method === 'HEAD') return refusal(404, 'BlobNotFound');
    const batch = [];
    batches.push(batch);
    return batchReply(request, (name) => batch.push(name) && [202]);
  });
  await storage.deleteDirectory('d');
  expect(batches.flat()).toEqual(names);
  expect(Math.max(...batches.map(({ length }) => length))).toBe(256);
});
