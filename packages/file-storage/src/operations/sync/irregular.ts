import type { DirectoryJob } from './directory-job.ts';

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
