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
