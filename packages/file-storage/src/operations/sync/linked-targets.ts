import { hasCode } from '../../basics/errors/classify.ts';
import { quote } from '../../basics/errors/quote.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import { isDirectoryKey } from '../../basics/paths/keys.ts';
import { isRegularKey } from '../../basics/paths/path-normalizers.ts';
import type { ListedKey } from '../../contract/requests.ts';
import type { DirectoryJob } from './directory-job.ts';
import { isPresent, within } from './directory-job.ts';
import { isListedByDirectory, TreeReader } from './tree-reader.ts';

/** Files that were put through a link in the target would replace others that the job was never given. */
export async function refuseLink(
  { to, call }: DirectoryJob,
  path: string,
  listed?: ListedKey,
): Promise<void> {
  const { adapter } = to.scope;
  const isLink = listed
    ? listed.isLink
    : adapter.isLink && (await call.step(async (step) => adapter.isLink?.(to.key + path, step)));
  if (!isLink) return;
  const fault = `In the target, ${quote(to.scope.pathOf(to.key + path))} is a symbolic link.`;
  throw new StorageError('invalid-path', `${fault} Delete the link, or name that directory as the target.`);
}

/** Refuses a move before it starts, so that it is not left half done. It looks only where both trees have directories. */
export async function refuseLinkedTargets(job: DirectoryJob, directory = ''): Promise<void> {
  const { from, to, filter, call } = job;
  if (!isListedByDirectory(to)) return;
  try {
    for await (const { name, listed } of new TreeReader(to, call, true).entriesOf(directory)) {
      const path = directory + name;
      if (!isDirectoryKey(path) || !isRegularKey(path) || filter.excludes(path)) continue;
      if (!(await isPresent(within(from, path), call))) continue;
      await refuseLink(job, path, listed);
      await refuseLinkedTargets(job, path);
    }
  } catch (error) {
    // The move itself reports a directory that it may not enter.
    if (directory === '' || !hasCode(error, 'permission-denied')) throw error;
  }
}
