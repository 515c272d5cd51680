import type { FileRecord } from '../../basics/file-record.ts';
import type { ScopedKey } from '../../runtime/scope.ts';
import type { TargetOptions, WriteProgress } from '../write/write-options.ts';

/** The options that a copy or a move adds to those of a write. An attribute that is left out is the source's. */
export interface TransferOptions extends TargetOptions {
  /**
   * `false` gives the target the default visibility, and saves the request that reads the source's. A file that is
   * public on a disk or in memory becomes public in a cloud only if this is `true`.
   */
  readonly retainVisibility?: boolean;
  /** The length that the source must have. Another fails with `invalid-argument`, and nothing changes. */
  readonly size?: number;
  /** A rename, or a copy that a cloud makes on its own server, reports only its end. */
  readonly onProgress?: (progress: WriteProgress) => void;
}

/** One copy or move of one file. */
export interface Transfer {
  readonly kind: 'copy' | 'move';
  readonly from: ScopedKey;
  readonly to: ScopedKey;
  readonly options: TransferOptions;
  /** The time to give the target of this version of the source, in place of `options.lastModified`. */
  readonly timeOf?: (source: FileRecord) => number;
}
