import { FileStorage } from '@larder/file-storage';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { describe, expect, test } from 'vitest';
import { acl, found, listing, READ_BY_ANYONE, refusal, scripted, xml } from './test/scripted.ts';

const PRIVATE = { visibility: 'private' } as const;
const denied = () => refusal(403, 'AccessDenied');
const notImplemented = () => refusal(501, 'NotImplemented');
const refusalNaming = (setting: string) => ({
  code: 'unsupported',
  message: expect.stringContaining(setting),
});

// Supabase has no route for `?acl` or `?policy`, so a file's URL gives the file and a bucket's gives a listing.
// See src/http/routes/s3/commands/get-object.ts in github.com/supabase/storage.
const SUPABASE = {
  GetBucketAcl: () => listing(),
  GetBucketPolicy: () => listing(),
  GetObjectAcl: () => ({ ...found(), body: 'text' }),
};

describe.each([
  ['S3 without s3:GetBucketPolicyStatus', 'aws', { GetBucketPolicyStatus: denied }],
  ['R2, whose public access is set outside its S3 API', 'r2', {}],
  ['B2 with a key that may not read the bucket', 'b2', { GetBucketAcl: denied }],
  ['a store with no policies', 'generic', { GetBucketPolicy: notImplemented }],
  ['a store whose bucket has a public ACL', 'generic', { GetBucketAcl: () => acl(READ_BY_ANYONE) }],
  ['Supabase', 'generic', SUPABASE],
] as const)('%s', (_, provider, scripts) => {
  test('calls no file private, and names the setting', async () => {
    const { storage, sent } = await scripted(scripts, { provider });
    const calls = [
      () => storage.visibility('a'),
      () => storage.changeVisibility('a', 'private'),
      () => storage.write('a', 'text', PRIVATE),
      () => storage.copyFile('a', 'b', PRIVATE),
      () => storage.prepareUpload('a', PRIVATE),
    ];
    for (const call of calls) await expect(call()).rejects.toMatchObject(refusalNaming('bucketVisibility'));
    expect([...sent('PutObject'), ...sent('CopyObject')]).toEqual([]);
  });

  test('takes plain writes, copies, moves and syncs, and a copy out of it is private', async () => {
    const { storage, sent } = await scripted(scripts, { provider });
    const memory = new FileStorage(new InMemoryStorageAdapter(), { visibility: 'public' });
    await storage.write('a', 'text');
    await storage.moveFile('a', 'b');
    await storage.copyFile('a', 'd/a', { into: memory });
    expect(await memory.visibility('d/a')).toBe('private');
    await memory.syncDirectory('d', 'd', { into: storage });
    await memory.moveFile('d/a', 'c', { into: storage });
    expect(sent('PutObject').map(({ path }) => path)).toEqual(['/files/a', '/files/d/a', '/files/c']);
  });

  test('has the visibility that the user states', async () => {
    const { storage } = await scripted(scripts, { provider, bucketVisibility: 'private' });
    await storage.write('a', 'text', PRIVATE);
    expect(await storage.visibility('a')).toBe('private');
  });
});

test('Supabase is never sent an ACL, which it would store as the file', async () => {
  const { storage, actions } = await scripted(SUPABASE, { provider: 'generic', acls: true });
  await expect(storage.changeVisibility('a', 'public')).rejects.toMatchObject(refusalNaming('acls: false'));
  expect(actions()).toEqual(['GetObjectAcl']);
});

test('a file whose ACL cannot be read is private only once the user says that ACLs are off', async () => {
  const { storage, sent } = await scripted({ GetObjectAcl: denied });
  for (const path of ['a', 'b']) {
    await expect(storage.visibility(path)).rejects.toMatchObject(refusalNaming('acls: false'));
  }
  expect(sent('GetObjectAcl')).toHaveLength(1);
  await storage.write('a', 'text', PRIVATE);
  const declared = await scripted({ GetObjectAcl: denied }, { acls: false });
  expect(await declared.storage.visibility('a')).toBe('private');
});

// The reply is the example at backblaze.com/apidocs/s3-get-bucket-acl.
test('B2 tells through the ACL of its bucket', async () => {
  const open = await scripted({ GetBucketAcl: () => acl(READ_BY_ANYONE) }, { provider: 'b2' });
  expect(await open.storage.visibility('a')).toBe('public');
  await expect(open.storage.write('a', 'text', PRIVATE)).rejects.toMatchObject({ code: 'unsupported' });
  const closed = await scripted({}, { provider: 'b2' });
  expect(await closed.storage.visibility('a')).toBe('private');
});

test('a policy that makes S3 rate the bucket as public does not make every file public', async () => {
  const open = {
    Effect: 'Allow',
    Principal: '*',
    Action: 's3:GetObject',
    Resource: 'arn:aws:s3:::files/open/*',
  };
  const { storage } = await scripted({
    GetBucketPolicyStatus: () => xml('PolicyStatus', '<IsPublic>true</IsPublic>'),
    GetBucketPolicy: () => ({ body: JSON.stringify({ Statement: [open] }) }),
  });
  expect(await storage.visibility('open/a')).toBe('public');
  await expect(storage.visibility('a')).rejects.toMatchObject(refusalNaming('bucketVisibility'));
});
