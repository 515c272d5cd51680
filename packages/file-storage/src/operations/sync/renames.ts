import { isDirectoryKey } from '../../basics/paths/keys.ts';
import type { DirectoryJob } from './directory-job.ts';
import { isPresent } from './directory-job.ts';
import { isMoveWithinDisk } from './target-directories.ts';
import { descendantsOf, TreeReader } from './tree-reader.ts';

/** A rename goes round plugins, and cannot change attributes. */
export function mayRename(job: DirectoryJob): boolean {
  const { from, to, options } = job;
  if (from.scope.hasPlugins || to.scope.hasPlugins || options.attributes) return false;
  return isMoveWithinDisk(job) && to.scope.base.rename !== undefined;
}

/** Renames a link, a special file, or the whole directory. A dry run expects that to work. */
export async function rename({ from, to, options, call }: DirectoryJob, path: string): Promise<boolean> {
  if (options.dryRun) return true;
  const source = { adapter: from.scope.base, key: from.key + path };
  return call.step(async (step) => (await to.scope.base.rename?.(source, to.key + path, step)) === true);
}

/** Gives false if the directory has to be moved file by file. It counts the files afterwards, for the report. */
export async function renameWhole(job: DirectoryJob): Promise<boolean> {
  const { from, to, options, progress, call } = job;
  const isPartial = options.include !== undefined || options.exclude !== undefined;
  if (isPartial || from.key === from.scope.prefix || !mayRename(job)) return false;
  if (!(await isPresent(from, call)) || (await isPresent(to, call)) || !(await rename(job, ''))) return false;
  const onOmitted = (path: string): void => progress.count('copied', path);
  for await (const [path, listed] of descendantsOf(new TreeReader(options.dryRun ? from : to, call), {
    onOmitted,
  })) {
    if (listed.isLink) progress.count('copied', path.replace(/\/$/, ''));
    else if (!isDirectoryKey(path)) progress.count('copied', path, listed.size);
  }
  return true;
}
