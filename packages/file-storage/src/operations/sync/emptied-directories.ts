import { isDirectoryKey } from '../../basics/paths/keys.ts';
import { Deleter } from '../delete/deleter.ts';
import { rawPagesOf } from '../list/pages.ts';
import type { TreeJob } from './tree-job.ts';

/** Removes the directories that a move has emptied. One that holds a file, even a new one, stays. */
export async function deleteEmptiedDirectories({ from, call }: TreeJob): Promise<void> {
  if (from.scope.capabilities.directories === 'implied') return;
  const deleter = new Deleter(from.scope, call);
  await deleter.run(async () => {
    if (from.key !== from.scope.prefix) await deleter.add([from.key]);
    for await (const page of rawPagesOf(from, true, call)) {
      await deleter.add(page.map(({ key }) => key).filter((key) => isDirectoryKey(key) && key !== from.key));
    }
  });
}
