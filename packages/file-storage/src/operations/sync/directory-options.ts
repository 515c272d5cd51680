import type { Visibility } from '../../basics/attributes/visibility.ts';
import type { CallOptions } from '../../basics/call-options.ts';

export interface TreeOptions extends CallOptions {
  /** Reports what would happen, and changes nothing. */
  readonly dryRun?: boolean;
  /** Skips each file that the target already has. A move leaves such a file in its source. */
  readonly ifNotExists?: boolean;
  /** The most files in flight. The default is 8. */
  readonly concurrency?: number;
  /** For every file, in place of its source's. */
  readonly visibility?: Visibility;
  /** As in `copyFile`. */
  readonly retainVisibility?: boolean;
  /** Called as each file is dealt with. */
  readonly onProgress?: (progress: DirectoryProgress) => void;
}

export interface DirectoryTotals {
  /** Files copied or moved. */
  readonly copied: number;
  /** Files that a sync found unchanged, that `ifNotExists` spared, or that vanished during the run. */
  readonly skipped: number;
  /** Files that a sync deleted from its target. */
  readonly deleted: number;
  /** The size of the copied files. */
  readonly bytes: number;
}

export interface DirectoryReport extends DirectoryTotals {
  /** The source's files that were left alone because the path rules cannot name them. */
  readonly irregular: readonly string[];
}

export interface DirectoryProgress extends DirectoryTotals {
  readonly action: 'copied' | 'skipped' | 'deleted' | 'irregular';
  /** From the two directories on. */
  readonly path: string;
}
