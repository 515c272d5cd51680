import { forEachConcurrently } from '../../adapter-kit/concurrently.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import { isDirectoryKey, parentsOf } from '../../basics/paths/keys.ts';
import { foldPath } from '../copy/spellings.ts';
import { Deleter } from '../delete/deleter.ts';
import { copyTree } from './copy-tree.ts';
import type { DirectoryJob } from './directory-job.ts';
import { ignoresCase, isPresent, within } from './directory-job.ts';
import type { Extra } from './find-extras.ts';
import { findExtras } from './find-extras.ts';

const EXTRAS_CHECKED_TOGETHER = 256;

/**
 * A sync that deletes, and only after the whole source has been listed and copied. On a disk, a file that is to go may
 * stand where a directory must come, or the other way round. Such an obstacle alone goes before the last copies.
 */
export async function syncAndDelete(job: DirectoryJob): Promise<void> {
  const obstacles = new Set<string>();
  async function isBlocked(path: string): Promise<boolean> {
    const obstacle = await obstacleTo(job, path).catch(() => undefined);
    if (obstacle !== undefined) obstacles.add(foldPath(obstacle));
    return obstacle !== undefined;
  }
  await requireSource(job);
  let { hasExtras } = await copyTree(job, { isBlocked });
  if (obstacles.size > 0 && !job.progress.hasFailed) {
    await deleteExtras(job, (path) =>
      [path, ...parentsOf(path)].some((part) => obstacles.has(foldPath(part))),
    );
    ({ hasExtras } = await copyTree(job, { isRepeat: true }));
  }
  if (hasExtras && !job.progress.hasFailed) await deleteExtras(job);
}

/** The target's file that has the name of a directory on the path, or its directory that has the file's name. */
async function obstacleTo({ to, call }: DirectoryJob, path: string): Promise<string | undefined> {
  const opposites = [...parentsOf(path), path].map((part) =>
    isDirectoryKey(part) ? part.slice(0, -1) : `${part}/`,
  );
  for (const opposite of opposites) if (await isPresent(within(to, opposite), call)) return opposite;
  return undefined;
}

async function requireSource({ from, call }: DirectoryJob): Promise<void> {
  if (await isPresent(from, call)) return;
  throw new StorageError(
    'not-found',
    'There is no such directory, so nothing was deleted. Check the source.',
  );
}

async function deleteExtras(
  job: DirectoryJob,
  isWanted: (path: string) => boolean = () => true,
): Promise<void> {
  const { to, options, progress, call } = job;
  await requireSource(job);
  const paths =
    options.maxDelete === undefined ? confirmedExtras(job) : await gatherWithin(options.maxDelete, job);
  const onDeleted = (key: string): void => {
    if (!isDirectoryKey(key)) progress.count('deleted', key.slice(to.key.length));
  };
  const deleter = new Deleter(to.scope, call, onDeleted);
  await deleter.run(async () => {
    for await (const { path, isLink } of paths) {
      if (!isWanted(path)) continue;
      // Without its slash, the key of a link to a directory names the link itself.
      const key = to.key + (isLink ? path.replace(/\/$/, '') : path);
      if (options.dryRun) onDeleted(key);
      else await deleter.add([key]);
    }
  });
}

/** Finds all the extras before the first is deleted, so that the count is known and cannot grow. */
async function gatherWithin(maxDelete: number, job: DirectoryJob): Promise<Extra[]> {
  const extras: Extra[] = [];
  let count = job.progress.totals.deleted;
  for await (const extra of confirmedExtras(job)) {
    if (extra.isLink || !isDirectoryKey(extra.path)) count += 1;
    if (count <= maxDelete) extras.push(extra);
  }
  if (count <= maxDelete) return extras;
  const fault = `It would delete ${count} of the target's files, and maxDelete is ${maxDelete}, so it deleted none.`;
  throw new StorageError('precondition-failed', `${fault} Check the source, or raise maxDelete.`);
}

/** A listing can miss a file, so the source is asked for each name once more. */
async function* confirmedExtras(job: DirectoryJob): AsyncGenerator<Extra, void> {
  const batch: Extra[] = [];
  for await (const extra of findExtras(job)) {
    if (batch.push(extra) === EXTRAS_CHECKED_TOGETHER) yield* await absentFromSource(job, batch.splice(0));
  }
  yield* await absentFromSource(job, batch);
}

async function absentFromSource(
  { from, concurrency, call }: DirectoryJob,
  extras: Extra[],
): Promise<Extra[]> {
  const present = new Set<Extra>();
  await forEachConcurrently(extras, concurrency, async (extra) => {
    if (!(await isPresent(within(from, extra.sourcePath), call))) return;
    // A source that ignores case also finds the name that a file had before it was renamed, so its listing decides.
    if (!(await ignoresCase(from, extra.sourcePath, call))) present.add(extra);
  });
  return extras.filter((extra) => !present.has(extra));
}
