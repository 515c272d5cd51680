import type { Site } from '../contenders/client.ts';
import type { Chunks } from '../contents.ts';

/** A site as the harness reaches it: directly, and never while the clock runs. */
export interface Ground {
  /** It may be another after `clear`. */
  readonly site: Site;
  /** Only a cloud takes `lastModified`. */
  put(path: string, contents: Buffer | Iterable<Buffer>, lastModified?: Date): Promise<void>;
  makeDirectory(path: string): Promise<void>;
  get(path: string): Chunks | Promise<Chunks>;
  countFiles(directory: string): Promise<number>;
  clear(): Promise<void>;
  /** Waits until what has been put or cleared no longer takes the machine's time. */
  settle(): Promise<void>;
  /** The requests that contenders have made so far, where there is a relay to count them. */
  countRequests(): Promise<number | undefined>;
  close(): Promise<void>;
}
