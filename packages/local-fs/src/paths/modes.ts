// A file's mode is its visibility. Some volumes, such as exFAT and many shares, show one mode for every file, and
// refuse or ignore a change. So every mode that matters is read back after it is set.
import { StorageError, type Visibility } from '@larder/file-storage';
import type { Modes } from '../settings.ts';
import type { FileStats } from '../system/call-list.ts';

export function modeOf(stats: FileStats): number {
  return stats.mode & 0o777;
}

/** A mode that is neither of the two is public if everyone may read the file. */
export function visibilityOfMode(modes: Modes, mode: number): Visibility {
  if (mode === modes.private) return 'private';
  return mode === modes.public || mode & 0o004 ? 'public' : 'private';
}

/** Refuses a visibility that was asked for, unless the mode that the volume shows gives it. */
export function checkVisibility(modes: Modes, stats: FileStats, wanted: Visibility | undefined): void {
  if (wanted === undefined || visibilityOfMode(modes, modeOf(stats)) === wanted) return;
  throw new StorageError(
    'unsupported',
    `This volume does not keep modes, so nothing on it can be made ${wanted}. Leave the visibility out, or use another volume.`,
  );
}
