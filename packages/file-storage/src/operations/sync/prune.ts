import { forEachConcurrently } from '../../adapter-kit/concurrently.ts';
import { isDirectoryKey } from '../../basics/paths/keys.ts';
import { isRegularKey } from '../../basics/paths/path-normalizers.ts';
import { Deleter } from '../delete/deleter.ts';
import { hasDirectory } from '../inspect/stat.ts';
import { pairsOf } from './pairs.ts';
import { type TreeJob, within } from './tree-job.ts';

const NAMES_CHECKED_TOGETHER = 256;

/** Deletes from a sync's target what its source lacks. It asks the source for each name, and trusts no listing alone. */
export async function deleteExtras(
  job: TreeJob,
  isWanted: (name: string) => boolean = () => true,
): Promise<void> {
  const { from, to, options, tally, call } = job;
  const onDeleted = (key: string): void => {
    if (!isDirectoryKey(key)) tally.count('deleted', key.slice(to.key.length));
  };
  const deleter = new Deleter(to.scope, call, onDeleted);
  const remove = async (names: readonly string[]): Promise<void> => {
    const keys = (await absentFromSource(job, names)).map((name) => to.key + name);
    if (options.dryRun) keys.forEach(onDeleted);
    else await deleter.add(keys);
  };
  await deleter.run(async () => {
    const names: string[] = [];
    for await (const { name, source } of pairsOf(from, to, call)) {
      if (!source && isWanted(name) && isRegularKey(name)) names.push(name);
      if (names.length === NAMES_CHECKED_TOGETHER) await remove(names.splice(0));
    }
    await remove(names);
  });
}

async function absentFromSource(
  { from, concurrency, call }: TreeJob,
  names: readonly string[],
): Promise<string[]> {
  const present = new Set<string>();
  await forEachConcurrently(names, concurrency, async (name) => {
    const place = within(from, name);
    const found = await call.step<unknown>((step) =>
      isDirectoryKey(name) ? hasDirectory(place, step) : from.scope.adapter.stat(place.key, step),
    );
    if (found) present.add(name);
  });
  return names.filter((name) => !present.has(name));
}
