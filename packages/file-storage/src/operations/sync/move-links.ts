import { hasCode } from '../../basics/errors/classify.ts';
import { throwIfAnyFailed } from '../../basics/errors/partial-failure.ts';
import type { FileRecord } from '../../basics/file-record.ts';
import { isRegularPath, withinLength } from '../../basics/paths/path-normalizers.ts';
import { removeSource } from '../copy/remove-source.ts';
import { transfer } from '../copy/transfer.ts';
import { statOrThrow } from '../inspect/stat.ts';
import { walk } from '../list/pages.ts';
import { mayHaveLinks, type TreeJob, within } from './tree-job.ts';

/**
 * Moves a disk's links to files, as files, before anything else. A link breaks when what it leads to has moved, and
 * that may be another link, so all are copied before the first is deleted.
 */
export async function moveLinks(job: TreeJob): Promise<void> {
  const { from, to, tally, call } = job;
  if (!mayHaveLinks(from)) return;
  const copied = new Map<string, FileRecord>();
  for await (const { key, isLink } of walk(from, true, call)) {
    const name = key.slice(from.key.length);
    if (!isLink || !isRegularPath(name)) continue;
    try {
      copied.set(name, await copyLink(job, name));
    } catch (error) {
      if (!hasCode(error, 'already-exists', 'not-found')) tally.fail(from.scope.pathOf(key), error);
    }
  }
  throwIfAnyFailed(tally.failed);
  for (const [name, source] of copied) {
    await call.step((step) => removeSource(within(from, name), source, within(to, name), step));
    tally.count('copied', name, source.size);
  }
}

/** Gives the source as it was before the copy. */
function copyLink(job: TreeJob, name: string): Promise<FileRecord> {
  const [from, to] = [within(job.from, name), within(job.to, name)];
  const { ifNotExists, visibility, retainVisibility } = job.options;
  return job.call.step(async (step) => {
    withinLength(to.key);
    const source = await statOrThrow(from, step);
    await transfer({ kind: 'copy', from, to, options: { ifNotExists, visibility, retainVisibility } }, step);
    return source;
  });
}
