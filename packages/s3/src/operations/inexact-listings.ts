/** Corrections for MinIO, whose listings follow the directories on its disks and not the keys that exist. */
import {
  type Call,
  forEachConcurrently,
  hasCode,
  type ListRequest,
  type ListResult,
} from '@larder/file-storage/adapter';
import type { Bucket } from '../transport/requests.ts';
import { list } from './list.ts';

const CHECKS_AT_ONCE = 8;

/** In a versioned bucket MinIO lists a folder whose files are all deleted, so there each folder is looked into. */
export async function listWithoutDeletedFolders(
  bucket: Bucket,
  prefix: string,
  request: ListRequest,
  call: Call,
): Promise<ListResult> {
  const page = await list(bucket, prefix, request, call);
  const folders = page.entries.filter(({ size }) => size === undefined);
  if (folders.length === 0 || !(await isVersioned(bucket, call))) return page;
  const deleted = new Set<string>();
  await forEachConcurrently(folders, CHECKS_AT_ONCE, async ({ key }) => {
    call.keepAlive();
    const { entries, cursor } = await list(bucket, key, { deep: true, namesOnly: true, limit: 1 }, call);
    if (entries.length === 0 && cursor === undefined) deleted.add(key);
  });
  return { ...page, entries: page.entries.filter(({ key }) => !deleted.has(key)) };
}

async function isVersioned(bucket: Bucket, call: Call): Promise<boolean> {
  const known = bucket.isVersioned.get();
  if (known !== undefined) return known;
  try {
    const { Status } = await bucket.send(
      'GetBucketVersioning',
      { Bucket: bucket.settings.bucket },
      call.signal,
    );
    return bucket.isVersioned.set(Status !== undefined);
  } catch (error) {
    if (!hasCode(error, 'permission-denied', 'unsupported')) throw error;
    return bucket.isVersioned.set(false);
  }
}
