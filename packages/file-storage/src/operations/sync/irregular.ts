import { isDirectoryKey } from '../../basics/paths/keys.ts';
import type { ListedKey } from '../../contract/requests.ts';
import type { DirectoryJob } from './directory-job.ts';
import { isListedByDirectory, TreeReader, UnreadableDirectory } from './tree-reader.ts';

export const CANNOT_CARRY = {
  name: 'The path rules cannot name it.',
  link: 'It is a symbolic link to a directory.',
  special: 'It is a special file, or a symbolic link that leads to no file in the storage.',
} as const;

/** Reports something that the job would have taken if it could. */
export function leaveInSource(
  { filter, progress }: DirectoryJob,
  path: string,
  reason: keyof typeof CANNOT_CARRY,
): void {
  if (!filter.excludes(path) && filter.includes(path)) progress.countIrregular(path, CANNOT_CARRY[reason]);
}

/** Goes through a directory that only a sync's target has, to learn before any delete whether all of it can be read. */
export async function reportUnreadable(
  job: DirectoryJob,
  path: string,
  { isLink }: ListedKey,
): Promise<void> {
  const { to, filter, progress, call } = job;
  if (!isDirectoryKey(path) || isLink || !isListedByDirectory(to)) return;
  try {
    for await (const { name, listed } of new TreeReader(to, call, true).entriesOf(path)) {
      if (!filter.excludes(path + name)) await reportUnreadable(job, path + name, listed);
    }
  } catch (error) {
    if (!(error instanceof UnreadableDirectory)) throw error;
    progress.fail(path, error, to);
  }
}
