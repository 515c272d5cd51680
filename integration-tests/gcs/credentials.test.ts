// Google's own auth library runs here, against token and signing services on this machine.
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Storage } from '@google-cloud/storage';
import { openStorage } from '@larder/file-storage';
import { gcsOpener } from '@larder/google-cloud-storage';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import type { Script } from '../src/network/index.ts';
import { CHUNK, healthy, inTurn, json, refusal, serve, storageOn } from './test/scripted.ts';
import { authLibrary } from './test/sdk.ts';

let home: string;

// Nothing of this machine counts as credentials, and no metadata server is looked for, even on Google's own machines.
beforeEach(async () => {
  home = await mkdtemp(join(tmpdir(), 'larder-gcs-'));
  for (const name of ['HOME', 'APPDATA', 'CLOUDSDK_CONFIG']) vi.stubEnv(name, home);
  for (const name of ['GOOGLE_APPLICATION_CREDENTIALS', 'GOOGLE_CLOUD_QUOTA_PROJECT']) {
    vi.stubEnv(name, undefined);
    vi.stubEnv(name.toLowerCase(), undefined);
  }
  vi.stubEnv('GOOGLE_CLOUD_PROJECT', 'larder');
  vi.stubEnv('METADATA_SERVER_DETECTION', 'none');
  authLibrary.gcpMetadata.setGCPResidency(false);
  return async () => {
    vi.unstubAllEnvs();
    await rm(home, { recursive: true });
  };
});

const issuesTokens: Script = ({ index }) => json({ access_token: `token-${index}`, expires_in: 3600 });

/** Makes the default credentials those of workload identity federation, the kind that names its own token service. */
async function useTokenService(script: Script, fields = {}) {
  const service = await serve(script);
  const [file, subject] = [join(home, 'credentials.json'), join(home, 'subject')];
  await writeFile(subject, 'subject-token');
  const credentials = {
    type: 'external_account',
    audience: 'larder-tests',
    subject_token_type: 'urn:ietf:params:oauth:token-type:jwt',
    token_url: `${service.endpoint}/v1/token`,
    credential_source: { file: subject },
  };
  await writeFile(file, JSON.stringify({ ...credentials, ...fields }));
  vi.stubEnv('GOOGLE_APPLICATION_CREDENTIALS', file);
  return service;
}

async function open(script: Script, settings = '&useAuthWithCustomEndpoint=true') {
  const { endpoint, requests } = await serve(script);
  return { storage: await openStorage(`gs://files?endpoint=${endpoint}${settings}`, [gcsOpener]), requests };
}

async function useEveryApi(storage) {
  await storage.write('a', new Uint8Array(CHUNK + 1), { chunkSize: CHUNK });
  await storage.readToString('a');
  await storage.moveFile('a', 'b', { retainVisibility: false });
  await storage.deleteFiles(['a', 'b']);
}

const valuesOf = (requests, header) => [...new Set(requests.map(({ headers }) => headers[header]))];

describe('default credentials', () => {
  test('are exchanged for one token, which goes with every request', async () => {
    const tokens = await useTokenService(issuesTokens);
    const { storage, requests } = await open(healthy);
    await useEveryApi(storage);
    expect(valuesOf(requests, 'authorization')).toEqual(['Bearer token-0']);
    expect(tokens.requests.map(({ body }) => `${body}`)).toEqual([
      expect.stringContaining('subject_token=subject-token'),
    ]);
  });

  test('renew a token that is about to expire', async () => {
    await useTokenService(({ index }) => json({ access_token: `token-${index}`, expires_in: 1 }));
    const { storage, requests } = await open(healthy);
    await storage.statFile('a');
    await storage.statFile('a');
    expect(valuesOf(requests, 'authorization')).toEqual(['Bearer token-0', 'Bearer token-1']);
  });

  // Source: cloud.google.com/storage/docs/xml-api/reference-headers#xgooguserproject
  test.each([
    ['their quota project', '', 'quota'],
    ["the bucket's userProject in place of their quota project", '&userProject=payer', 'payer'],
  ])('bill %s, in reads too', async (_, setting, project) => {
    await useTokenService(issuesTokens, { quota_project_id: 'quota' });
    const { storage, requests } = await open(healthy, `&useAuthWithCustomEndpoint=true${setting}`);
    await useEveryApi(storage);
    expect(valuesOf(requests, 'x-goog-user-project')).toEqual([project]);
  });

  test.each([
    [
      json({ error: 'invalid_grant', error_description: 'The subject token has expired.' }, 400),
      'permission-denied',
    ],
    [refusal(503, 'The service is currently unavailable.'), 'unavailable'],
    [refusal(429, 'Quota exceeded.'), 'unavailable'],
  ])('that the token service refuses with reply %# name the cause', async (reply, code) => {
    await useTokenService(() => reply);
    const { storage, requests } = await open(healthy);
    await expect(storage.statFile('a')).rejects.toMatchObject({ code });
    expect(requests).toHaveLength(0);
  });

  test.each(['', '&useAuthWithCustomEndpoint=false'])(
    'stay away from a custom endpoint with the setting %j, and a denial says so',
    async (setting) => {
      const tokens = await useTokenService(issuesTokens);
      const { storage, requests } = await open(() => refusal(401, 'Anonymous caller.'), setting);
      await expect(storage.statFile('a')).rejects.toMatchObject({
        code: 'permission-denied',
        message: expect.stringContaining('set useAuthWithCustomEndpoint'),
      });
      expect([tokens.requests, valuesOf(requests, 'authorization')]).toEqual([[], [undefined]]);
    },
  );

  test('that do not exist leave public files readable, and any failure says that none were found', async () => {
    const { storage } = await open((request, response) =>
      request.path === '/files/public' ? healthy(request, response) : refusal(401, 'Anonymous caller.'),
    );
    const message = expect.stringContaining('No Google credentials were found');
    expect(await storage.readToString('public')).toBe('text');
    await expect(storage.statFile('a')).rejects.toMatchObject({ code: 'permission-denied', message });
    await expect(storage.temporaryUrl('a')).rejects.toMatchObject({ code: 'invalid-config', message });
  });
});

// Source: the SDK's signer.js, which replaces the error of signBlob with one that has only its message.
describe('a URL that is signed through signBlob', () => {
  const SIGNED = json({ keyId: 'key', signedBlob: Buffer.from('beef', 'hex').toString('base64') });

  async function impersonating(signBlob: Script) {
    const token = json({ accessToken: 'token', expireTime: '2099-01-01T00:00:00Z' });
    let index = 0;
    const { endpoint } = await serve((request, response) =>
      request.path.endsWith(':signBlob') ? signBlob({ ...request, index: index++ }, response) : token,
    );
    const sourceClient = new authLibrary.OAuth2Client();
    sourceClient.setCredentials({ access_token: 'source' });
    const authClient = new authLibrary.Impersonated({
      sourceClient,
      endpoint,
      targetPrincipal: 'signer@larder.invalid',
    });
    return storageOn(new Storage({ apiEndpoint: endpoint, projectId: 'larder', authClient }).bucket('files'));
  }

  test("carries the service's signature", async () => {
    const url = new URL(await (await impersonating(() => SIGNED)).temporaryUrl('a'));
    expect(url.searchParams.get('X-Goog-Signature')).toBe('beef');
  });

  test.each([
    [503, 'unavailable'],
    [429, 'unavailable'],
    [403, 'permission-denied'],
  ])('fails on status %i as %s, whatever the message says', async (status, code) => {
    const storage = await impersonating(() => refusal(status, 'No.'));
    await expect(storage.temporaryUrl('a')).rejects.toMatchObject({ code });
  });

  test('is unavailable after a failure that has already passed', async () => {
    const storage = await impersonating(inTurn(refusal(400, 'No.'), SIGNED));
    await expect(storage.prepareUpload('a')).rejects.toMatchObject({ code: 'unavailable' });
  });
});
