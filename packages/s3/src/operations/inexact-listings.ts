/** Corrections for MinIO, whose listings follow the directories on its disks and not the keys that exist. */
import { StorageError } from '@larder/file-storage';
import {
  type Call,
  type DeleteFailure,
  forEachConcurrently,
  hasCode,
  type ListRequest,
  type ListResult,
} from '@larder/file-storage/adapter';
import type { Bucket } from '../transport/requests.ts';
import { deleteKeys } from './delete.ts';
import { list } from './list.ts';

const CHECKS_AT_ONCE = 8;
/** Each pass uncovers one more level of hidden files. More than this means that something keeps writing. */
const MAX_PASSES = 32;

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

/** MinIO does not list `a/b` while the file `a` exists, so the tree is listed again until nothing more shows. */
export async function deleteUntilEmpty(bucket: Bucket, prefix: string, call: Call): Promise<DeleteFailure[]> {
  const failures = new Map<string, DeleteFailure>();
  const limit = bucket.settings.features.deleteBatchSize;
  for (let pass = 1; pass <= MAX_PASSES; pass += 1) {
    let foundAny = false;
    let cursor: string | undefined;
    do {
      const page = await list(bucket, prefix, { deep: true, namesOnly: true, limit, cursor }, call);
      call.keepAlive();
      const targets = page.entries.filter(({ key }) => key !== '' && !failures.has(key));
      for (const failure of await deleteKeys(bucket, targets, call)) failures.set(failure.key, failure);
      call.keepAlive();
      foundAny ||= targets.length > 0;
      cursor = page.cursor;
    } while (cursor !== undefined);
    if (!foundAny) return [...failures.values()];
  }
  throw new StorageError(
    'unavailable',
    'Files keep appearing in the directory. Stop what writes them, and try again.',
  );
}
