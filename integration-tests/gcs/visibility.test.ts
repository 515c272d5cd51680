import type { Visibility } from '@larder/file-storage';
import { describe, expect, test } from 'vitest';
import type { Reply, Script, ScriptedRequest } from '../src/network/index.ts';
import { CHUNK, healthy, json, OBJECT, refusal, scripted } from './test/scripted.ts';

const DENIED = refusal(403, 'Permission denied.');
const NO_ACLS = refusal(
  400,
  'Cannot insert legacy ACL for an object when uniform bucket-level access is enabled.',
);
const PREVENTED = refusal(
  412,
  'The member bindings allUsers are not allowed since public access prevention is enforced.',
);
const UNIFORM = json({ iamConfiguration: { uniformBucketLevelAccess: { enabled: true } } });
const UNSUPPORTED = { code: 'unsupported' };

const predefinedAcl = ({ query }: ScriptedRequest) =>
  query.get('predefinedAcl') ?? query.get('destinationPredefinedAcl');
const touchesAcl = (request: ScriptedRequest) =>
  request.path.includes('/acl') || predefinedAcl(request) !== null;

interface Setting {
  /** The reply to a look at the bucket. */
  readonly bucket: Reply;
  /** The reply to every request that touches an ACL. */
  readonly acls?: Reply;
  readonly open?: boolean;
}

function bucketWith({ bucket, acls, open }: Setting): Script {
  return (request, response) => {
    if (request.path === '/storage/v1/b/files') return bucket;
    if (request.path.endsWith('/iam/testPermissions')) {
      return json({
        permissions: open || request.headers.authorization ? ['storage.objects.get'] : undefined,
      });
    }
    if (!request.headers.authorization)
      return request.path.endsWith('/shared') ? json(OBJECT) : refusal(401, 'Who?');
    return acls && touchesAcl(request) ? acls : healthy(request, response);
  };
}

describe.each<Setting & { title: string; holds: Visibility; declared?: Visibility }>([
  { title: 'private', bucket: UNIFORM, holds: 'private' },
  { title: 'public', bucket: UNIFORM, open: true, holds: 'public' },
  { title: 'private, which the credentials may not read', bucket: DENIED, holds: 'private' },
  { title: 'public, which the credentials may not read', bucket: DENIED, open: true, holds: 'public' },
  { title: 'declared public', bucket: DENIED, declared: 'public', holds: 'public' },
])('a uniform bucket: $title', ({ holds, declared, ...setting }) => {
  const start = () => scripted(bucketWith({ ...setting, acls: NO_ACLS }), { bucketVisibility: declared });
  const large = [new Uint8Array(CHUNK + 1), { chunkSize: CHUNK }] as const;

  test('gets no ACL from calls that name no visibility', async () => {
    const { storage, requests } = await start();
    await storage.write('a', 'text');
    await storage.createDirectory('d');
    expect(requests).toHaveLength(2);
    await storage.copyFile('a', 'b');
    await storage.moveFile('a', 'b');
    expect(requests.filter(predefinedAcl)).toEqual([]);
  });

  test('grants what holds', async () => {
    expect(await (await start()).storage.visibility('a')).toBe(holds);
    await (await start()).storage.changeVisibility('a', holds);
    await (await start()).storage.write('a', 'text', { visibility: holds });
    await (await start()).storage.write('a', large[0], { ...large[1], visibility: holds });
    await (await start()).storage.copyFile('a', 'b', { visibility: holds });
  });

  test('refuses the opposite', async () => {
    const visibility = holds === 'public' ? 'private' : 'public';
    await expect((await start()).storage.write('a', 'text', { visibility })).rejects.toMatchObject(
      UNSUPPORTED,
    );
    await expect((await start()).storage.copyFile('a', 'b', { visibility })).rejects.toMatchObject(
      UNSUPPORTED,
    );
    await expect((await start()).storage.changeVisibility('a', visibility)).rejects.toMatchObject(
      UNSUPPORTED,
    );
  });

  test('signs an upload with no ACL', async () => {
    const { headers } = await (await start()).storage.prepareUpload('a.png', { visibility: holds });
    expect(headers).toEqual({ 'content-type': 'image/png' });
  });
});

test.each([
  ['private', json({ defaultObjectAcl: [{ entity: 'project-owners-1' }] }), null],
  ['public', json({ defaultObjectAcl: [{ entity: 'allUsers' }] }), 'projectPrivate'],
  [
    'open to any account',
    json({ defaultObjectAcl: [{ entity: 'allAuthenticatedUsers' }] }),
    'projectPrivate',
  ],
  ['unknown', DENIED, 'projectPrivate'],
])(
  'where the default ACL is %s, a private write sends only the ACL that it needs',
  async (_, bucket, acl) => {
    const { storage, requests } = await scripted(bucketWith({ bucket }));
    await storage.write('a', 'text', { visibility: 'private' });
    const before = requests.length;
    await storage.write('a', 'text', { visibility: 'private' });
    expect(requests.slice(before).map(predefinedAcl)).toEqual([acl]);
  },
);

test("public access prevention's 412 is no failed condition", async () => {
  const { storage } = await scripted(bucketWith({ bucket: DENIED, acls: PREVENTED }));
  const options = { visibility: 'public', ifNotExists: true } as const;
  await expect(storage.write('a', 'text', options)).rejects.toMatchObject(UNSUPPORTED);
  await expect(storage.copyFile('a', 'b', options)).rejects.toMatchObject(UNSUPPORTED);
  await expect(storage.changeVisibility('a', 'public')).rejects.toMatchObject(UNSUPPORTED);
});

test('credentials that may not read ACLs learn the visibility as a stranger would', async () => {
  const { storage } = await scripted(bucketWith({ bucket: DENIED, acls: DENIED }));
  expect([await storage.visibility('a'), await storage.visibility('shared')]).toEqual(['private', 'public']);
  await storage.copyFile('a', 'b', { retainVisibility: false });
});

test('making a file private removes the grants to the public, and no others', async () => {
  const items = ['allUsers', 'user-ada@example.com', 'allAuthenticatedUsers'].map((entity) => ({ entity }));
  const { storage, requests } = await scripted(bucketWith({ bucket: DENIED, acls: json({ items }) }));
  await storage.changeVisibility('a', 'private');
  const changes = requests.filter(({ method }) => method !== 'GET');
  expect(changes.map(({ method, path }) => `${method} ${path.split('/acl/')[1]}`)).toEqual([
    'DELETE allUsers',
    'DELETE allAuthenticatedUsers',
  ]);
});

// Source: cloud.google.com/storage/docs/json_api/v1/status-codes. Such a bucket can be open to all who name a project.
describe.each([
  [
    'Requester Pays',
    refusal(400, 'Bucket is a requester pays bucket but no user project provided.', 'required'),
  ],
  ['Requester Pays that wants a login', refusal(401, 'No.', 'AuthenticationRequiredRequesterPays')],
  ['a gateway that wants a login', { status: 403, body: '<html>Sign in</html>' }],
])('a bucket that does not tell whether it is public: %s', (_, anonymous) => {
  describe.each([
    ['with uniform access', { bucket: UNIFORM, acls: NO_ACLS }],
    ['with ACLs', { bucket: DENIED, acls: undefined }],
  ])('%s', (_, setting) => {
    const script: Script = (request, response) => {
      if (!request.headers.authorization) return anonymous;
      return request.path.endsWith('/o') && request.method === 'GET'
        ? json({ items: request.query.get('prefix') === 'from/' ? [{ ...OBJECT, name: 'from/a' }] : [] })
        : bucketWith(setting)(request, response);
    };

    test('is not called private, and the refusal names the setting', async () => {
      const { storage, requests } = await scripted(script);
      for (const call of [
        () => storage.visibility('a'),
        () => storage.changeVisibility('a', 'private'),
        () => storage.write('a', 'text', { visibility: 'private' }),
        () => storage.copyFile('a', 'b', { visibility: 'private' }),
        () => storage.prepareUpload('a', { visibility: 'private' }),
      ]) {
        await expect(call()).rejects.toMatchObject({
          ...UNSUPPORTED,
          message: expect.stringContaining('bucketVisibility'),
        });
      }
      expect(requests.filter(({ method }) => method !== 'GET')).toEqual([]);
      expect(await (await scripted(script, { bucketVisibility: 'private' })).storage.visibility('a')).toBe(
        'private',
      );
    });

    test('takes plain writes, copies, moves and syncs, and publishes none of them', async () => {
      const { storage, requests } = await scripted(script);
      await storage.write('a', 'text');
      await storage.copyFile('a', 'b');
      await storage.moveFile('a', 'b');
      await storage.syncDirectory('from', 'to');
      const changes = requests.filter(({ method }) => method === 'POST');
      expect(changes).toHaveLength(4);
      for (const change of changes) expect([null, 'private']).toContain(predefinedAcl(change));
    });
  });
});

// Source: cloud.google.com/storage/docs/managed-folders
describe('a public managed folder in a private bucket', () => {
  const script: Script = (request, response) => {
    if (request.headers.authorization || !request.path.includes('/o/open%2F')) {
      return bucketWith({ bucket: UNIFORM, acls: NO_ACLS })(request, response);
    }
    return request.path.endsWith('%2Fa') ? json(OBJECT) : refusal(404, 'No such object.');
  };

  test('has public files, and takes no private ones', async () => {
    const { storage } = await scripted(script);
    expect([await storage.visibility('open/a'), await storage.visibility('a')]).toEqual([
      'public',
      'private',
    ]);
    await expect(storage.write('open/b', 'text', { visibility: 'private' })).rejects.toMatchObject(
      UNSUPPORTED,
    );
    await expect(storage.moveFile('a', 'open/b')).rejects.toMatchObject(UNSUPPORTED);
  });

  test('lets its files move within it and out of it', async () => {
    const { storage, requests } = await scripted(script);
    await storage.moveFile('open/a', 'open/b');
    await storage.moveFile('open/a', 'b');
    expect(requests.filter(({ method }) => method === 'DELETE')).toHaveLength(2);
    expect(requests.filter(touchesAcl)).toEqual([]);
  });

  test('costs one look for each directory that takes private files', async () => {
    const { storage, requests } = await scripted(script);
    await storage.write('closed/a', 'text', { visibility: 'private' });
    const before = requests.length;
    await storage.write('closed/b', 'text', { visibility: 'private' });
    expect(requests).toHaveLength(before + 1);
  });
});

test('a file that every Google account can read is not called private, and its copy is no wider', async () => {
  const items = [{ entity: 'user-ada@example.com' }, { entity: 'allAuthenticatedUsers' }];
  const { storage, requests } = await scripted(bucketWith({ bucket: DENIED, acls: json({ items }) }));
  await expect(storage.visibility('a')).rejects.toMatchObject(UNSUPPORTED);
  await storage.copyFile('a', 'b');
  expect(JSON.parse(`${requests.at(-1)?.body}`).acl).toEqual([items[0]]);
});
