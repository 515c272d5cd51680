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
  /** A copy inside one store reports only its end. */
  readonly onProgress?: (progress: WriteProgress) => void;
}
