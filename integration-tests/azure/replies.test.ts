import { expect, test } from 'vitest';
import { blobXml, listing } from './test/hierarchical-namespace.ts';
import { CREATED, properties, refusal, scriptedAccount, xml } from './test/scripted-account.ts';

test.each([
  [404, 'ContainerNotFound', 'invalid-config'],
  [404, 'ResourceNotFound', 'permission-denied'],
  [409, 'PublicAccessNotPermitted', 'permission-denied'],
  [409, 'BlobUsesCustomerSpecifiedEncryption', 'invalid-config'],
])('%i %s is %s, and no missing file', async (status, azureCode, code) => {
  const { storage } = await scriptedAccount(() => refusal(status, azureCode));
  await expect(storage.fileExists('a')).rejects.toMatchObject({ code });
  await expect(storage.read('a')).rejects.toMatchObject({ code });
  await expect(storage.deleteFile('a')).rejects.toMatchObject({ code });
});

test('a lease is no failed condition', async () => {
  const { storage } = await scriptedAccount(() => refusal(412, 'LeaseIdMissing'));
  await expect(storage.write('a', '', { ifNotExists: true })).rejects.toMatchObject({
    code: 'permission-denied',
  });
});

test.each([
  [{}, { code: 'unavailable', retryable: true, message: expect.stringContaining('Another write') }],
  [{ ifNotExists: true }, { code: 'already-exists' }],
  [{ ifMatch: '0xEARLIER' }, { code: 'precondition-failed' }],
])("a rival's commit discards the blocks of a write with %j", async (options, expected) => {
  const { storage } = await scriptedAccount(({ method, query }) => {
    if (method === 'HEAD') return properties(1);
    if (method === 'GET') return xml('<BlockList><UncommittedBlocks/></BlockList>');
    return query.get('comp') === 'block' ? CREATED : refusal(400, 'InvalidBlockList');
  });
  await expect(storage.write('a', 'text', { chunkSize: 2, ...options })).rejects.toMatchObject(expected);
});

test('a suffix is read as a plain range of one version, though the file changes meanwhile', async () => {
  const { storage, server } = await scriptedAccount(({ method, index }) => {
    if (method === 'HEAD') return index === 0 ? properties(10) : properties(20, { etag: '"0xNEXT"' });
    if (index === 1) return refusal(412, 'ConditionNotMet');
    return {
      ...properties(3, { etag: '"0xNEXT"', 'content-range': 'bytes 17-19/20' }),
      status: 206,
      body: 'end',
    };
  });
  expect(await storage.readToString('a', { range: { suffix: 3 } })).toBe('end');
  const gets = server.requests.filter(({ method }) => method === 'GET');
  expect(gets.map(({ headers }) => [headers['x-ms-range'], headers['if-match']])).toEqual([
    ['bytes=7-9', '"0xOLD"'],
    ['bytes=17-19', '"0xNEXT"'],
  ]);
});

test("lists a page on whose metadata the SDK's parser fails", async () => {
  const { storage } = await scriptedAccount(({ query }) =>
    listing([
      blobXml('a', query.get('include') ? '<constructor>x</constructor>' : ''),
      blobXml('d', '', '<ResourceType>directory</ResourceType>'),
    ]),
  );
  expect(await storage.list('', { deep: true }).toArray()).toMatchObject([
    { path: 'a', type: 'file' },
    { path: 'd', type: 'directory' },
  ]);
});

test('says how to do without the right to read the access level', async () => {
  const script = ({ method }) => (method === 'PUT' ? CREATED : refusal(403, 'AuthorizationFailure'));
  const asking = await scriptedAccount(script);
  await expect(asking.storage.write('a', '', { visibility: 'private' })).rejects.toThrow(
    /containerVisibility/,
  );

  const { storage, server } = await scriptedAccount(script, { containerVisibility: 'private' });
  await storage.write('a', '', { visibility: 'private' });
  await expect(storage.write('a', '', { visibility: 'public' })).rejects.toMatchObject({
    code: 'unsupported',
  });
  expect(server.requests).toHaveLength(1);
});

test('takes the block size from a known total', async () => {
  const { storage, server } = await scriptedAccount(({ method }) =>
    refusal(method === 'PUT' ? 403 : 404, 'Refused'),
  );
  const size = 500 * 1024 ** 3;
  async function* zeros() {
    for (;;) yield Buffer.alloc(1024 * 1024);
  }
  await expect(storage.write('a', zeros(), { size, concurrency: 1 })).rejects.toMatchObject({
    code: 'permission-denied',
  });
  expect(server.requests[0].body.length).toBe(Math.ceil(size / 50_000));
});
