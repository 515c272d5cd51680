import type { Visibility } from '../../basics/attributes/visibility.ts';
import type { CallOptions } from '../../basics/call-options.ts';
import type { FileAttributes } from '../../basics/file-record.ts';
import type { WriteProgress } from '../write/write-options.ts';

/** A glob, or a function that takes a path from the two directories on. The function cannot be async. */
export type PathPattern = string | ((path: string) => boolean);

/** What `attributes` may set. Whatever it leaves out is the source's. */
export type CopyAttributes = Partial<FileAttributes>;

export interface TreeOptions extends CallOptions {
  /** Takes only the files that match, or that are in a directory that matches. */
  readonly include?: PathPattern | readonly PathPattern[];
  /**
   * Leaves out what matches, even if it is included, and `delete` spares it. A glob with no slash matches a name at
   * any depth, and one that ends in a slash matches only directories.
   */
  readonly exclude?: PathPattern | readonly PathPattern[];
  /** Copies a file only if its contents differ from the target's, whatever the times are. */
  readonly compare?: 'contents';
  /** If more files than this would be deleted from the target, deletes none and fails with `precondition-failed`. */
  readonly maxDelete?: number;
  /** Gives the headers and metadata of each copy. A sync also copies an unchanged file whose own differ. */
  readonly attributes?: (path: string) => CopyAttributes | undefined | Promise<CopyAttributes | undefined>;
  /** Reports what would happen, and changes nothing. */
  readonly dryRun?: boolean;
  /** Skips each file that the target already has. A move leaves such a file in its source. */
  readonly ifNotExists?: boolean;
  /** The most files in flight. By default that is 64 small files or 8 large ones. */
  readonly concurrency?: number;
  /** For every file, in place of its source's. */
  readonly visibility?: Visibility;
  /** As in `copyFile`. */
  readonly retainVisibility?: boolean;
  /** Called as each file is dealt with. */
  readonly onProgress?: (progress: DirectoryProgress) => void;
  /** Called as the bytes of a file are stored, like the `onProgress` of `copyFile`. */
  readonly onFileProgress?: (progress: WriteProgress & { readonly path: string }) => void;
}

export interface DirectoryTotals {
  /** Files copied or moved. */
  readonly copied: number;
  /** Files that were unchanged, that `ifNotExists` spared, or that vanished during the run. */
  readonly skipped: number;
  /** Files that a sync deleted from its target. */
  readonly deleted: number;
  /** The size of the copied files. */
  readonly bytes: number;
}

export interface DirectoryReport extends DirectoryTotals {
  /**
   * What was left alone in the source because it cannot be carried: a file that the path rules cannot name, a link
   * to a directory, a broken link or a special file.
   */
  readonly irregular: readonly string[];
  /** Files whose copy lost something, and files in the target that `delete` could not name. Absent if there are none. */
  readonly warnings?: readonly { readonly path: string; readonly message: string }[];
}

export interface DirectoryProgress extends DirectoryTotals {
  readonly action: 'copied' | 'skipped' | 'deleted' | 'irregular';
  /** From the two directories on. */
  readonly path: string;
  /** Why an irregular entry was left alone, or what a copy lost. */
  readonly warning?: string;
}
