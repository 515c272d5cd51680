import { describe, expect, test } from 'vitest';
import { acl, IN_PARTS, READ_BY_ANYONE, refusal, scripted, TWO_PARTS, USUAL, xml } from './test/scripted.ts';

const aclsOff = () => refusal(400, 'AccessControlListNotSupported');
const denied = () => refusal(403, 'AccessDenied');
const publicAcl = () => acl(READ_BY_ANYONE);
const UNSUPPORTED = { code: 'unsupported' };

describe('a bucket without ACLs', () => {
  test.each([undefined, false])('gets no ACL header or call, with acls: %s', async (acls) => {
    const { storage, server } = await scripted({}, { acls });
    await storage.write('a', 'text');
    await storage.write('a', TWO_PARTS, { ...IN_PARTS, visibility: 'private' });
    await storage.copyFile('a', 'b');
    await storage.moveFile('a', 'b', { visibility: 'private' });
    await storage.createDirectory('d');
    expect(server.requests.filter(({ query, headers }) => query.has('acl') || headers['x-amz-acl'])).toEqual(
      [],
    );
  });

  test('refuses a public file before it stores anything, and asks for its status once', async () => {
    const { storage, actions } = await scripted();
    const options = { visibility: 'public' } as const;
    const expected = { ...UNSUPPORTED, message: expect.stringContaining('acls: true') };
    await expect(storage.write('a', 'text', options)).rejects.toMatchObject(expected);
    await expect(storage.prepareUpload('a', options)).rejects.toMatchObject(expected);
    expect(actions()).toEqual(['GetBucketPolicyStatus']);
  });

  test('with a public policy, refuses to call a file private', async () => {
    const { storage } = await scripted({
      GetBucketPolicyStatus: () => xml('PolicyStatus', '<IsPublic>true</IsPublic>'),
    });
    await storage.write('a', 'text', { visibility: 'public' });
    expect(await storage.visibility('a')).toBe('public');
    await expect(storage.write('a', 'text', { visibility: 'private' })).rejects.toMatchObject(UNSUPPORTED);
    await expect(storage.changeVisibility('a', 'private')).rejects.toMatchObject(UNSUPPORTED);
    // Advice to declare the bucket private would have the user publish the file.
    const message = expect.not.stringContaining('bucketVisibility');
    await expect(storage.write('a', 'text', { visibility: 'private' })).rejects.toMatchObject({ message });
    await expect(storage.changeVisibility('a', 'private')).rejects.toMatchObject({ message });
  });

  test('is not asked when its visibility is declared', async () => {
    const { storage, actions } = await scripted({}, { bucketVisibility: 'public' });
    await storage.write('a', 'text', { visibility: 'public' });
    expect(actions()).toEqual(['PutObject']);
  });

  test('that fails to give its status is unavailable', async () => {
    const failing = await scripted({ GetBucketPolicyStatus: () => refusal(500, 'InternalError') });
    await expect(failing.storage.visibility('a')).rejects.toMatchObject({ code: 'unavailable' });
  });

  test.each([
    [400, 'ExpiredToken'],
    [403, 'InvalidAccessKeyId'],
  ])('that is public is not remembered as private after a %i %s', async (status, code) => {
    const replies = [refusal(status, code), xml('PolicyStatus', '<IsPublic>true</IsPublic>')];
    const { storage, sent } = await scripted({ GetBucketPolicyStatus: () => replies.shift() });
    const write = () => storage.write('a', 'secret', { visibility: 'private' });
    await expect(write()).rejects.toMatchObject({ code: 'permission-denied' });
    await expect(write()).rejects.toMatchObject(UNSUPPORTED);
    expect(sent('PutObject')).toEqual([]);
  });

  test('that is declared to have them still takes private files, and explains the rest', async () => {
    const { storage } = await scripted(
      {
        PutObject: ({ headers }) => (headers['x-amz-acl'] ? aclsOff() : USUAL.PutObject()),
        PutObjectAcl: aclsOff,
      },
      { acls: true },
    );
    await storage.write('a', 'text', { visibility: 'private' });
    await storage.changeVisibility('a', 'private');
    const expected = { ...UNSUPPORTED, message: expect.stringContaining('ACLs turned off') };
    await expect(storage.write('a', 'text', { visibility: 'public' })).rejects.toMatchObject(expected);
    await expect(storage.changeVisibility('a', 'public')).rejects.toMatchObject(expected);
  });
});

describe('a bucket with ACLs', () => {
  test('that are not declared never passes a public file for private', async () => {
    const { storage } = await scripted({ GetObjectAcl: publicAcl });
    expect(await storage.visibility('a')).toBe('public');
    await expect(storage.changeVisibility('a', 'private')).rejects.toMatchObject(UNSUPPORTED);
  });

  test('that cannot be read is copied in only when told what to do', async () => {
    const { storage, sent } = await scripted({ GetObjectAcl: denied }, { acls: true });
    await storage.copyFile('a', 'b', { retainVisibility: false });
    await storage.copyFile('a', 'b', { visibility: 'private' });
    expect(sent('GetObjectAcl')).toEqual([]);
    await expect(storage.copyFile('a', 'b')).rejects.toMatchObject({
      code: 'permission-denied',
      message: expect.stringContaining('retainVisibility: false'),
    });
    expect(sent('CopyObject').map(({ headers }) => headers['x-amz-acl'])).toEqual([undefined, undefined]);
  });

  test('that blocks public ones says so', async () => {
    const message = 'Public ACLs are prevented by the BlockPublicAcls setting.';
    const { storage } = await scripted(
      { PutObject: () => refusal(403, 'AccessDenied', message) },
      { acls: true },
    );
    await expect(storage.write('a', 'text', { visibility: 'public' })).rejects.toMatchObject(UNSUPPORTED);
  });
});
