import { FileStorage, verbatimPathNormalizer } from '@larder/file-storage';
import { GoogleCloudStorageAdapter } from '@larder/google-cloud-storage';
import { expect, test } from 'vitest';
import { localClient } from '../src/clouds/gcs.ts';
import { isSigned } from './test/front/signatures.ts';
import { healthy, scripted, serve, storageOn } from './test/scripted.ts';

/** Signing makes no request, so nothing listens here. */
const INTERNAL = 'http://localhost:1';
const checking = () => serve((request) => ({ status: isSigned(request) ? 200 : 403 }));

test.each([
  ['publicEndpoint', '/files/p/a%20%2B%28%29%25'],
  ['customDomain', '/p/a%20%2B%28%29%25'],
])('signs for the %s', async (option, path) => {
  const { endpoint, requests } = await checking();
  const bucket = localClient(INTERNAL).bucket('files', { userProject: 'payer' });
  const storage = storageOn(bucket, { prefix: 'p', [option]: endpoint });
  const url = await storage.temporaryUrl('a +()%', { expiresIn: 120, downloadAs: 'é "x" 倉.pdf' });
  const upload = await storage.prepareUpload('a +()%');
  for (const signed of [url, upload.url]) expect(new URL(signed).origin).toBe(endpoint);

  expect((await fetch(url)).status).toBe(200);
  expect((await fetch(upload.url, { ...upload, body: 'text' })).status).toBe(200);
  expect(requests.map((request) => request.path)).toEqual([path, path]);
  expect(Object.fromEntries(requests[0].query)).toMatchObject({
    userProject: 'payer',
    'response-content-disposition': expect.stringContaining("filename*=UTF-8''%C3%A9"),
  });
});

test('a URL ends at its expiry', async () => {
  const expiresAt = Math.ceil(Date.now() / 1000) * 1000 + 120_000;
  const { searchParams } = new URL(
    await storageOn(localClient(INTERNAL).bucket('files')).temporaryUrl('a', expiresAt),
  );
  const signedAt = Date.parse(
    String(searchParams.get('X-Goog-Date')).replace(/(....)(..)(..T..)(..)/, '$1-$2-$3:$4:'),
  );
  expect(signedAt + 1000 * Number(searchParams.get('X-Goog-Expires'))).toBe(expiresAt);
});

test('every header of an upload is signed', async () => {
  const { endpoint } = await checking();
  const kmsKeyName = 'projects/p/locations/eu/keyRings/r/cryptoKeys/k';
  const { storage } = await scripted(healthy, {
    publicEndpoint: endpoint,
    storageClass: 'COLDLINE',
    encryption: { type: 'kms', keyId: kmsKeyName },
  });
  const { url, method, headers } = await storage.prepareUpload('a.png', {
    maxSize: 10,
    visibility: 'public',
  });
  expect(headers).toEqual({
    'content-type': 'image/png',
    'x-goog-content-length-range': '0,10',
    'x-goog-acl': 'public-read',
    'x-goog-storage-class': 'COLDLINE',
    'x-goog-encryption-kms-key-name': kmsKeyName,
  });
  expect((await fetch(url, { method, headers })).status).toBe(200);
  for (const name of Object.keys(headers)) {
    expect((await fetch(url, { method, headers: { ...headers, [name]: 'other' } })).status).toBe(403);
  }
});

test('a name that a browser would resolve gets no URL', async () => {
  const adapter = new GoogleCloudStorageAdapter(localClient(INTERNAL).bucket('files'), { prefix: 'p' });
  const storage = new FileStorage(adapter, { pathNormalizer: verbatimPathNormalizer });
  for (const ask of [storage.publicUrl, storage.prepareUpload]) {
    await expect(ask.call(storage, 'a/../b')).rejects.toMatchObject({ code: 'invalid-path' });
  }
});

test('a key that cannot sign is invalid-config', async () => {
  const credentials = { client_email: 'tests@larder.invalid', private_key: 'no key' };
  const storage = storageOn(localClient(INTERNAL, { credentials }).bucket('files'));
  await expect(storage.temporaryUrl('a')).rejects.toMatchObject({ code: 'invalid-config' });
});
