// Source: cloud.google.com/storage/docs/json_api/v1/objects/rewrite. A rewrite with a body takes its metadata from that
// body, never copies an ACL, and uses the bucket's default key unless the request names another.
import { describe, expect, test } from 'vitest';
import { localClient } from '../src/clouds/gcs.ts';
import type { Reply, Script } from '../src/network/index.ts';
import { download, healthy, json, OBJECT, refusal, scripted, storageOn } from './test/scripted.ts';

const KEY = 'projects/p/locations/eu/keyRings/r/cryptoKeys/own';
const FOREIGN = {
  metadata: { user_id: '7', 'exif.model': 'X100', city: 'Zürich', title: '=?UTF-8?B?w6k=?=' },
  customTime: '2020-04-12T23:20:50.52Z',
  storageClass: 'COLDLINE',
};
const SOURCE = { ...OBJECT, ...FOREIGN, bucket: 'files', kmsKeyName: `${KEY}/cryptoKeyVersions/3` };
const DOWNLOAD = download(Buffer.from('text'), {
  ...Object.fromEntries(
    Object.entries(FOREIGN.metadata).map(([name, value]) => [
      `x-goog-meta-${name}`,
      Buffer.from(value).toString('latin1'),
    ]),
  ),
  'x-goog-custom-time': FOREIGN.customTime,
  'x-goog-storage-class': FOREIGN.storageClass,
  'x-goog-encryption-kms-key-name': SOURCE.kmsKeyName,
});

const OWNER = { entity: 'user-ada@example.com', role: 'OWNER' };
const EVERYONE = { entity: 'allUsers', role: 'READER' };
const DENIED = refusal(403, 'Permission denied.');
const PROJECT_DEFAULT = json({ defaultObjectAcl: [{ entity: 'project-viewers-1', role: 'READER' }] });
const PREVENTED = json({ iamConfiguration: { publicAccessPrevention: 'enforced' } });

function service(bucket: Reply = DENIED, acl: Reply = json({ items: [OWNER] })): Script {
  return (request, response) => {
    const { method, path, headers } = request;
    if (path.endsWith('/testPermissions')) return json({});
    if (!headers.authorization) return refusal(401, 'Anonymous caller.');
    if (/\/b\/\w+$/.test(path)) return bucket;
    if (path.endsWith('/acl')) return acl;
    if (path === '/files/a') return DOWNLOAD;
    return method === 'GET' ? json(SOURCE) : healthy(request, response);
  };
}

/** What the request that made the target asked for, be it a rewrite or an upload. */
function targetIn(requests) {
  const { body, query } = requests.findLast(({ method }) => method === 'POST');
  return {
    ...JSON.parse(/^\{.*\}/m.exec(`${body}`)[0]),
    kmsKeyName: query.get('destinationKmsKeyName') ?? query.get('kmsKeyName') ?? undefined,
    predefinedAcl: query.get('destinationPredefinedAcl') ?? query.get('predefinedAcl') ?? undefined,
  };
}

describe.each([
  ['on the server', ({ client }) => client],
  ['streamed between two clients', ({ endpoint }) => localClient(endpoint)],
])('%s', (_, clientFor) => {
  async function transfer(
    method,
    { script = service(), bucket = 'files', settings = {}, options = {} } = {},
  ) {
    const source = await scripted(script);
    const into = storageOn(clientFor(source).bucket(bucket), settings);
    await source.storage[method]('a', 'b', { ...options, into });
    return { target: targetIn(source.requests), requests: source.requests };
  }

  // The key's version must be left out: googleapis/python-storage#807.
  test("a move keeps other tools' metadata, the custom time, the storage class and the KMS key", async () => {
    const { target } = await transfer('moveFile');
    expect(target).toMatchObject({ ...FOREIGN, kmsKeyName: KEY });
    expect(target.metadata).toEqual(FOREIGN.metadata);
  });

  test("a copy keeps the KMS key, and gets the bucket's storage class", async () => {
    const { target } = await transfer('copyFile');
    expect([target.kmsKeyName, target.storageClass]).toEqual([KEY, undefined]);
  });

  test("a move to another bucket keeps the metadata, and gets that bucket's key and class", async () => {
    const { target } = await transfer('moveFile', { bucket: 'other' });
    expect(target).toMatchObject({ metadata: FOREIGN.metadata, customTime: FOREIGN.customTime });
    expect([target.kmsKeyName, target.storageClass]).toEqual([undefined, undefined]);
  });

  test.each([
    [{ type: 'kms', keyId: `${KEY}2` }, `${KEY}2`],
    [{ type: 'customer', key: Buffer.alloc(32) }, undefined],
  ])("the adapter's options come before the source's settings: %#", async (encryption, kmsKeyName) => {
    const { target } = await transfer('moveFile', { settings: { storageClass: 'NEARLINE', encryption } });
    expect(target).toMatchObject({ storageClass: 'NEARLINE', kmsKeyName });
  });

  test.each([
    ['may not be read', DENIED],
    ['let the project read new objects', PROJECT_DEFAULT],
    ['prevent public access', PREVENTED],
  ])("an owner-only file stays so where the bucket's settings %s", async (_, bucket) => {
    const { target, requests } = await transfer('moveFile', { script: service(bucket) });
    expect(target).toMatchObject({ acl: [OWNER], predefinedAcl: undefined });
    expect(requests.filter(({ path }) => path.endsWith('/acl'))).toHaveLength(1);
  });

  test('a file whose ACL may not be read is left to its owner alone', async () => {
    const { target } = await transfer('moveFile', { script: service(DENIED, DENIED) });
    expect([target.acl, target.predefinedAcl]).toEqual([undefined, 'private']);
  });

  test('a private copy of a public file loses the public grant alone', async () => {
    const script = service(DENIED, json({ items: [OWNER, EVERYONE] }));
    const { target } = await transfer('copyFile', { script, options: { visibility: 'private' } });
    expect(target.acl).toEqual([OWNER]);
  });
});

test('a copy onto itself keeps the storage class', async () => {
  const { storage, requests } = await scripted(service());
  await storage.copyFile('a', 'a', { mimeType: 'text/csv' });
  expect(targetIn(requests)).toMatchObject({ storageClass: 'COLDLINE', contentType: 'text/csv' });
});

test.each([[[OWNER]], [[OWNER, EVERYONE]]])(
  'a move to another bucket of the client keeps the ACL %j',
  async (items) => {
    const { storage, client, requests } = await scripted(service(PROJECT_DEFAULT, json({ items })));
    await storage.moveFile('a', 'b', { into: storageOn(client.bucket('other')) });
    expect(targetIn(requests)).toMatchObject({ acl: items, predefinedAcl: undefined });
  },
);

test('streamed copies do not wait for a socket that a download holds', async () => {
  const COPIES = 64;
  const downloads = [];
  const { storage, endpoint } = await scripted((request, response) => {
    if (request.method !== 'GET') return healthy(request, response);
    // No download ends before all have begun, so a pool of fewer sockets would never finish.
    response.writeHead(200, download('text').headers).write('te');
    if (downloads.push(response) === COPIES) for (const open of downloads) open.end('xt');
  });
  const options = { into: storageOn(localClient(endpoint).bucket('other')), retainVisibility: false };
  const copies = await Promise.all(
    Array.from({ length: COPIES }, (_, n) => storage.copyFile('a', `${n}`, options)),
  );
  expect(copies).toHaveLength(COPIES);
});
