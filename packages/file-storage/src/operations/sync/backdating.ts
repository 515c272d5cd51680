// A fresh source with a time in whole seconds could be written again and keep that time. So its copy is dated 1 ms
// earlier, which tells the next sync to compare the contents. That sync gives the copy its true time.

import type { FileRecord } from '../../basics/file-record.ts';
import { transfer } from '../copy/transfer.ts';
import type { ComparedFiles } from './compared-file.ts';
import type { DirectoryJob } from './directory-job.ts';

/** How long a file with a time in whole seconds may still be written again and keep that time. */
const FRESH_FOR = 3_000;

/** Whether a file with this time was fresh at any moment from `since` until now. */
export function isFresh(time: number, since: number = Date.now()): boolean {
  return time > since - FRESH_FOR && time < Date.now() + FRESH_FOR;
}

/** A download can take longer than its source stays fresh, so what counts is when the source was asked for. */
export function timeForCopy({ lastModifiedMs: time }: FileRecord, requestedAt: number): number {
  return time % 1000 === 0 && isFresh(time, requestedAt) ? time - 1 : time;
}

export function isBackdated(sourceTime: number, targetTime: number): boolean {
  return sourceTime % 1000 === 0 && sourceTime === targetTime + 1;
}

/**
 * Copies a file onto itself with its source's time, once their contents have been found equal, so that later syncs need
 * not compare them. The source must have stopped being fresh before the job listed it.
 */
export async function restoreTime(job: DirectoryJob, { source, target }: ComparedFiles): Promise<void> {
  const { location, listed, call } = target;
  const time = await source.time();
  if (time === undefined || job.options.dryRun || isFresh(time, job.startedAt)) return;
  const options = { lastModified: time, visibility: job.options.visibility };
  // A file that has replaced the compared one keeps its own time.
  const timeOf = ({ etag, lastModifiedMs }: FileRecord): number =>
    etag === listed.etag ? time : lastModifiedMs;
  const copy = (): Promise<unknown> =>
    transfer({ kind: 'copy', from: location, to: location, options, timeOf }, call);
  // The file is in sync either way. A failure only means that the next sync compares it again.
  await job.budget.spend(listed.size, call, copy).catch(() => job.call.throwIfAborted());
}
