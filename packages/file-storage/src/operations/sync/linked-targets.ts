import { quote } from '../../basics/errors/quote.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import { isDirectoryKey } from '../../basics/paths/keys.ts';
import { isRegularKey } from '../../basics/paths/path-normalizers.ts';
import { hasDirectory } from '../inspect/stat.ts';
import { pagesOf } from '../list/pages.ts';
import { mayHaveLinks, type TreeJob, within } from './tree-job.ts';

/**
 * Refuses a move that would put files through a link in its target. They could land on each other, or on sources that
 * have yet to move. It looks only in the directories that both trees have.
 */
export async function refuseLinkedTargets(job: TreeJob, directory = ''): Promise<void> {
  const { from, to, call } = job;
  if (!mayHaveLinks(to)) return;
  const pages = pagesOf((cursor) =>
    call.step((step) =>
      step.race(to.scope.adapter.list(to.key + directory, { deep: false, namesOnly: true, cursor }, step)),
    ),
  );
  for await (const page of pages) {
    for (const { key, isLink } of page) {
      const name = key.slice(to.key.length);
      if (!isDirectoryKey(key) || name === directory || !isRegularKey(name)) continue;
      if (!(await call.step((step) => hasDirectory(within(from, name), step)))) continue;
      if (isLink) throw linkInTheWay(to.scope.pathOf(key));
      await refuseLinkedTargets(job, name);
    }
  }
}

function linkInTheWay(path: string): StorageError {
  const remedy = 'Delete the link, or move that directory by itself.';
  return new StorageError('invalid-path', `In the target, ${quote(path)} is a symbolic link. ${remedy}`);
}
