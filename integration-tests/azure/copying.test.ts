import { expect, test } from 'vitest';
import { listing } from './test/hierarchical-namespace.ts';
import { CREATED, properties, refusal, scriptedAccount, xml } from './test/scripted-account.ts';

const MIB = 1024 * 1024;
const SOURCE = { 'content-type': 'text/csv', 'cache-control': 'max-age=1', 'x-ms-meta-owner': 'ada' };

const isBlock = ({ query }) => query.get('comp') === 'block';
const isCommit = ({ method, query }) => method === 'PUT' && query.get('comp') !== 'block';

function copying(size, intervene = (_) => undefined) {
  return scriptedAccount((request) => {
    const reply = intervene(request);
    if (reply) return reply;
    if (request.method === 'HEAD') return properties(size, SOURCE);
    if (request.query.get('comp') === 'list') return listing([]);
    return request.method === 'GET' ? xml('<BlockList><UncommittedBlocks/></BlockList>') : CREATED;
  });
}

test.each([
  ['257 MiB', 257 * MIB],
  ['6 GiB', 6144 * MIB],
])('copies %s block by block on the server', async (_, size) => {
  const { storage, server } = await copying(size);
  expect(await storage.copyFile('a+b %2F.csv', 'to', { ifNotExists: true })).toMatchObject({
    size,
    etag: '0xNEW',
  });

  const commits = server.requests.filter(isCommit);
  expect(commits).toHaveLength(1);
  expect(commits[0].headers).toMatchObject({
    'if-none-match': '*',
    'x-ms-blob-content-type': 'text/csv',
    'x-ms-blob-cache-control': 'max-age=1',
    'x-ms-meta-owner': 'ada',
  });
  const blocks = new Map(
    server.requests.filter(isBlock).map((block) => [block.query.get('blockid'), block.headers]),
  );
  let next = 0;
  for (const [, id] of commits[0].body.toString().matchAll(/<Latest>(.*?)</g)) {
    const [start, end] = blocks.get(id)['x-ms-source-range'].match(/\d+/g).map(Number);
    expect(start).toBe(next);
    expect(blocks.get(id)['x-ms-copy-source']).toMatch(/\/files\/a%2Bb%20%252F\.csv\?.*sp=r&sig=/);
    next = end + 1;
  }
  expect(next).toBe(size);
});

test('copies a small file in one request, pinned, with none of the old attributes that are replaced', async () => {
  const { storage, server } = await copying(10);
  await storage.copyFile('from', 'to', { metadata: {}, mimeType: 'text/plain' });
  expect(server.requests.map(({ method }) => method)).toEqual(['HEAD', 'PUT']);
  const { headers } = server.requests[1];
  expect(headers).toMatchObject({
    'x-ms-blob-type': 'BlockBlob',
    'x-ms-source-if-match': '"0xOLD"',
    'x-ms-copy-source-blob-properties': 'false',
    'x-ms-blob-content-type': 'text/plain',
  });
  expect(Object.keys(headers).filter((name) => name.startsWith('x-ms-meta-'))).toEqual([
    'x-ms-meta-larder_write',
  ]);
});

test('a source whose URL is over the 2 KiB that Azure takes passes through the client', async () => {
  const { storage, server } = await copying(4, ({ method, headers }) => {
    if (headers['x-ms-copy-source']?.length > 2048) return refusal(400, 'InvalidHeaderValue');
    return method === 'GET' ? { ...properties(4, SOURCE), body: 'text' } : undefined;
  });
  await storage.copyFile('倉'.repeat(250), 'to');
  expect(server.requests.filter(isCommit).map(({ body }) => body.toString())).toEqual(['text']);
});

test('a copy onto itself cannot undo a write that came in between', async () => {
  const { storage, server } = await copying(10);
  await storage.copyFile('a', 'a', { mimeType: 'text/plain' });
  expect(server.requests.find(isCommit).headers['if-match']).toBe('"0xOLD"');
});

test('a move that fails or is aborted midway changes neither file', async () => {
  const aborter = new AbortController();
  const troubles = [
    ['unavailable', () => refusal(503, 'ServerBusy')],
    ['aborted', () => aborter.abort()],
  ];
  for (const [code, trouble] of troubles) {
    const { storage, server } = await copying(257 * MIB, ({ headers }) =>
      headers['x-ms-source-range']?.startsWith(`bytes=${128 * MIB}-`) ? trouble() : undefined,
    );
    await expect(storage.moveFile('from', 'to', { signal: aborter.signal })).rejects.toMatchObject({ code });
    expect(server.requests.filter((request) => isCommit(request) || request.method === 'DELETE')).toEqual([]);
  }
});

test('never commits the blocks of two versions', async () => {
  let blocks = 0;
  const { storage, server } = await copying(257 * MIB, (request) => {
    if (isBlock(request)) blocks += 1;
    return request.method === 'HEAD' && blocks > 0 ? properties(65 * MIB, { etag: '"0xNEXT"' }) : undefined;
  });
  expect(await storage.copyFile('from', 'to')).toMatchObject({ size: 65 * MIB });
  expect(
    server.requests.filter(isCommit).map(({ body }) => body.toString().match(/<Latest>/g).length),
  ).toEqual([2]);
});

test('copies through the client when the service cannot reach the source', async () => {
  const { storage, server } = await copying(4, ({ method, headers }) => {
    if (headers['x-ms-copy-source']) return refusal(403, 'CannotVerifyCopySource');
    return method === 'GET' ? { ...properties(4), body: 'text' } : undefined;
  });
  await storage.copyFile('from', 'to');
  expect(server.requests.at(-2).headers['if-match']).toBe('"0xOLD"');
  expect(server.requests.at(-1)).toMatchObject({
    body: Buffer.from('text'),
    headers: { 'x-ms-meta-owner': 'ada' },
  });
});
