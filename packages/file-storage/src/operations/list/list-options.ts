import type { CallOptions } from '../../basics/call-options.ts';
import type { ListEntry } from '../../basics/entries.ts';

export interface ListOptions extends CallOptions {
  /** Lists the whole tree: files and directories, each once, a directory before its contents. */
  readonly deep?: boolean;
  /** Leaves out size, time and etag, which is faster on a disk. */
  readonly namesOnly?: boolean;
  /** The most entries in all. */
  readonly limit?: number;
}

export interface ListPageOptions extends CallOptions {
  readonly deep?: boolean;
  /** Leaves out directories, so that `limit` counts files. The last page may then be empty. */
  readonly filesOnly?: boolean;
  /** The length of every page but the last. The default is 1,000. */
  readonly limit?: number;
  /** From the page before, of the same listing. Any other fails with `invalid-argument`. */
  readonly cursor?: string | undefined;
}

export interface ListPage {
  readonly entries: ListEntry[];
  /** Absent on the last page. */
  readonly cursor?: string;
}
