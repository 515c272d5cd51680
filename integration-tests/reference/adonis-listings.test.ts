import { mkdir, readdir, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { paginateListObjectsV2 } from '@aws-sdk/client-s3';
import { CannotListDirectoryException, DirectoryListing, Driver, PathPrefixer } from '@larder/compat/adonis';
import { LocalStorageAdapter } from '@larder/local-fs';
import { expect, onTestFinished, test } from 'vitest';
import { connectS3, s3Client } from '../src/clouds/s3.ts';
import { describeService } from '../src/servers/describe-service.ts';
import { folder } from './test/stores.ts';

const locations = (listing) => listing.map((item) => item.location).toArray();

async function planted() {
  const root = await folder();
  await mkdir(join(root, 'd/e'), { recursive: true });
  await Promise.all(['d/a.txt', 'd/e/b.txt'].map((path) => writeFile(join(root, path), path)));
  return root;
}

test('a driver of your own lists a disk with DirectoryListing, makePath and the exception', async () => {
  class OwnDriver extends Driver {
    list(location) {
      return new DirectoryListing(this, async function* () {
        const dirents = await readdir(this.makePath(location), { withFileTypes: true }).catch((error) => {
          throw CannotListDirectoryException.invoke(location, error);
        });
        const below = new PathPrefixer().withPrefix(location);
        for (const original of dirents)
          yield { location: below.prefixPath(original.name), isFile: original.isFile(), original };
      });
    }
  }
  const driver = new OwnDriver(new LocalStorageAdapter(await planted()));
  expect((await locations(driver.list('/d/').recursive())).sort()).toEqual(['d/a.txt', 'd/e/b.txt']);
  await expect(driver.list('none').toArray()).rejects.toMatchObject({
    code: 'E_CANNOT_LIST_DIRECTORY',
    original: { code: 'ENOENT' },
  });
});

test('on a disk the original is a Dirent, and recursive does not follow a link round in a circle', async () => {
  const root = await planted();
  await symlink('.', join(root, 'd/loop'));
  const listing = new Driver(new LocalStorageAdapter(root)).list('d');
  const kinds = listing.map(({ original }) => [
    original.name,
    original.isFile(),
    original.isDirectory(),
    original.isSymbolicLink(),
  ]);
  expect(await kinds.toArray()).toEqual([
    ['a.txt', true, false, false],
    ['e', false, true, false],
    ['loop', false, false, true],
  ]);
  expect(await locations(listing.recursive())).toEqual(['d/a.txt', 'd/e/b.txt', 'd/loop']);
});

test('deleting what recursive gives removes a link to a directory, and not what it points to', async () => {
  const root = await planted();
  await mkdir(join(root, 'links'));
  await symlink('../d', join(root, 'links/d'));
  const driver = new Driver(new LocalStorageAdapter(root));
  for await (const item of driver.list('links').recursive()) await driver.delete(item.location);
  expect(await readdir(join(root, 'links'))).toEqual([]);
  expect(await locations(driver.list('d').recursive())).toEqual(['d/a.txt', 'd/e/b.txt']);
});

describeService('s3', 'S3', (service) => {
  test("a driver's prefix is transparent, and a driver of your own lists the same bucket", async () => {
    const connection = await connectS3(service, { prefix: 'tenant' });
    const client = s3Client(service);
    onTestFinished(() => connection.close().finally(() => client.destroy()));
    const files = ['d/a.txt', 'd/b.txt', 'd/e/c.txt'];
    const driver = new Driver(connection.adapter);
    await Promise.all(files.map((path) => driver.put(path, path)));
    expect(await locations(driver.list('').recursive())).toEqual(files);

    const own = {
      prefixer: new PathPrefixer(new URL(connection.adapter.rootHref).pathname.slice(1)),
      list(location) {
        return new DirectoryListing(this, async function* () {
          const Prefix = this.prefixer.prefixDirectoryPath(location);
          const query = { Bucket: connection.bucket, Prefix, Delimiter: '/' };
          const item = (key, isFile) => ({ location: this.prefixer.stripPrefix(key), isFile });
          for await (const page of paginateListObjectsV2({ client, pageSize: 2 }, query)) {
            yield* (page.Contents ?? []).map(({ Key }) => item(Key, true));
            yield* (page.CommonPrefixes ?? []).map((common) => item(common.Prefix, false));
          }
        });
      },
    };
    expect(await locations(own.list('/d').recursive())).toEqual(files);
  });
});
