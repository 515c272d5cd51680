/**
 * Deletes a tree on MinIO, which lists no `a/b` while the file `a` exists. It keeps that file as `a/xl.meta` on its
 * disks, and gives up listing `a/` when it meets that name.
 */
import { StorageError } from '@larder/file-storage';
import { type Call, type DeleteFailure, forEachConcurrently, hasCode } from '@larder/file-storage/adapter';
import { fitsUrl } from '../keys.ts';
import type { Bucket } from '../transport/requests.ts';
import { deleteKeys } from './delete.ts';
import { list } from './list.ts';
import { head } from './stat.ts';
import { writeMarker } from './write.ts';

const META_FILE = 'xl.meta';
const LISTINGS_AT_ONCE = 16;
/** Each pass uncovers one more level of hidden files. More than this means that something keeps writing. */
const MAX_PASSES = 32;
const PRINTABLE = Array.from({ length: 95 }, (_, index) => String.fromCharCode(0x20 + index));
/** MinIO refuses a prefix with an empty, `.` or `..` segment. It takes `\` for a slash, and trims spaces. */
const REFUSED_START = /^(?:\.{0,2}[/\\]|\.{1,2} ?)$/;

interface Deletion {
  readonly bucket: Bucket;
  readonly failures: Map<string, DeleteFailure>;
  readonly call: Call;
}

export async function deleteUntilEmpty(bucket: Bucket, prefix: string, call: Call): Promise<DeleteFailure[]> {
  const job: Deletion = { bucket, failures: new Map(), call };
  if (await isFile(job, prefix.slice(0, -1))) await deleteBeneathFile(job, prefix);
  await deleteListed(job, prefix);
  return [...job.failures.values()];
}

/**
 * Covers the directory with listings that never meet `META_FILE`: one for the names that follow it, and one for each
 * way that an earlier name can start. That is some 650 requests, but no fewer show whether anything is there.
 */
async function deleteBeneathFile(job: Deletion, directory: string): Promise<void> {
  // Without a marker, MinIO answers none of them. The caller's last listing shows it, and so deletes it.
  await writeMarker(job.bucket, directory, job.call);
  const starts = ['.', '..'].flatMap((dots) => PRINTABLE.map((next) => dots + next));
  for (const [length, letter] of [...META_FILE].entries()) {
    const stem = META_FILE.slice(0, length);
    if (stem !== '' && (await isFile(job, directory + stem))) await remove(job, [{ key: directory + stem }]);
    starts.push(...PRINTABLE.filter((next) => next < letter).map((next) => stem + next));
  }
  const listable = starts.filter((start) => !REFUSED_START.test(start));
  await forEachConcurrently(listable, LISTINGS_AT_ONCE, (start) => deleteListed(job, directory + start));
  await deleteListed(job, directory, `${directory}${META_FILE} `);
}

/** A deleted file can uncover others, so the listing is repeated until nothing more shows. */
async function deleteListed(job: Deletion, prefix: string, after?: string): Promise<void> {
  const { bucket, failures, call } = job;
  const limit = bucket.settings.features.deleteBatchSize;
  for (let pass = 1; pass <= MAX_PASSES; pass += 1) {
    let foundAny = false;
    let cursor: string | undefined;
    do {
      const page = await list(bucket, prefix, { deep: true, namesOnly: true, limit, cursor }, call, after);
      call.keepAlive();
      const targets = page.entries.filter(({ key }) => key !== '' && !failures.has(key));
      await remove(job, targets);
      foundAny ||= targets.length > 0;
      cursor = page.cursor;
    } while (cursor !== undefined);
    if (!foundAny) return;
  }
  throw new StorageError(
    'unavailable',
    'Files keep appearing in the directory. Stop what writes them, and try again.',
  );
}

async function remove(
  { bucket, failures, call }: Deletion,
  targets: readonly { key: string }[],
): Promise<void> {
  for (const failure of await deleteKeys(bucket, targets, call)) failures.set(failure.key, failure);
  call.keepAlive();
}

async function isFile({ bucket, call }: Deletion, path: string): Promise<boolean> {
  if (path === '' || !fitsUrl(path)) return false;
  try {
    return (await head(bucket, path, call)) !== undefined;
  } catch (error) {
    // A policy for `a/*` does not cover `a`, and must still let its user delete that directory.
    if (hasCode(error, 'permission-denied')) return false;
    throw error;
  } finally {
    call.keepAlive();
  }
}
