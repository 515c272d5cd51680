import { existsSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { GetObjectAclCommand, ListObjectsV2Command } from '@aws-sdk/client-s3';
import { AwsS3StorageAdapter as TheirBucket } from '@flystorage/aws-s3';
import * as theirs from '@flystorage/file-storage';
import { LocalStorageAdapter as TheirDisk } from '@flystorage/local-fs';
import { AwsS3StorageAdapter } from '@larder/aws-s3';
import * as ours from '@larder/compat/flystorage';
import { LocalStorageAdapter } from '@larder/local-fs';
import { afterAll } from 'vitest';
import { folder } from '../../reference/test/stores.ts';
import { connectS3, s3Client } from '../../src/clouds/s3.ts';

// A store opens two empty sides, Flystorage's and then ours. A side's `look` tells what is stored without asking
// either library.

export const disk = {
  name: 'disk',
  hasVisibility: true,
  async open() {
    // This is the guide's advice for keeping Flystorage's modes. One example shows what happens without it.
    const configuration = { writes: { visibility: 'public' } };
    const side = (library, Adapter, root) => ({
      library,
      storage: new library.FileStorage(new Adapter(root), undefined, configuration),
      look: () => lookAtFolder(root),
    });
    return [side(theirs, TheirDisk, await folder()), side(ours, LocalStorageAdapter, await folder())];
  },
};

export async function bucketsOf(service) {
  const connections = [await connectS3(service), await connectS3(service)];
  const client = s3Client(service);
  afterAll(async () => {
    client.destroy();
    await Promise.all(connections.map((connection) => connection.close()));
  });
  const acls = service.kind === 'ceph';
  const provider = service.kind === 'real' ? 'aws' : service.kind;
  let opened = 0;
  return {
    name: acls ? 'S3 with ACLs' : 'S3',
    hasVisibility: acls,
    async open() {
      const run = `run-${++opened}/`;
      const side = (library, Adapter, { bucket, adapter }, options) => {
        const root = new URL(adapter.rootHref).pathname.slice(1);
        const prefix = root + run;
        return {
          library,
          storage: new library.FileStorage(new Adapter(client, { bucket, prefix, ...options })),
          look: () => lookAtBucket(client, bucket, prefix, acls),
          anonymize: (url) => url.replace(bucket, 'bucket').replace(root, ''),
        };
      };
      return [
        side(theirs, TheirBucket, connections[0]),
        side(ours, AwsS3StorageAdapter, connections[1], { provider, acls }),
      ];
    },
  };
}

async function lookAtFolder(root) {
  const found = {};
  // Flystorage deletes the root itself when it is asked to.
  if (!existsSync(root)) return found;
  for (const entry of await readdir(root, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (path.includes('.larder-fs')) continue;
    const isPublic = ((await stat(path)).mode & 0o004) !== 0;
    if (entry.isFile()) found[relative(root, path)] = { contents: await readFile(path, 'hex'), isPublic };
    else found[`${relative(root, path)}/`] = { isPublic };
  }
  return found;
}

async function lookAtBucket(client, Bucket, Prefix, acls) {
  const { Contents = [] } = await client.send(new ListObjectsV2Command({ Bucket, Prefix }));
  const entries = Contents.map(async ({ Key, ETag }) => {
    const { Grants = [] } = acls ? await client.send(new GetObjectAclCommand({ Bucket, Key })) : {};
    const isPublic = Grants.some(({ Grantee }) => Grantee.URI?.endsWith('AllUsers'));
    return [Key.slice(Prefix.length), Key.endsWith('/') ? { isPublic } : { contents: ETag, isPublic }];
  });
  return Object.fromEntries(await Promise.all(entries));
}
