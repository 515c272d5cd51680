import { addAbortSignal, type PassThrough, Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { mustBe, type Rules } from '@larder/file-storage/adapter';
import type { ZipFile } from 'yazl';
import { Disk } from '../disk.ts';
import { DiskError, DiskWriteError } from '../errors.ts';
import { checking, failureOf } from '../failures.ts';
import { SIGNAL } from '../signal-rule.ts';

export interface SnapshotOptions {
  /** The directory to save. The default is every file of the disk. */
  readonly path?: string;
  /** What stands before the ZIP file's name. The default is `snapshots/`. */
  readonly prefix?: string;
  readonly signal?: AbortSignal;
}

const RULES: Rules<SnapshotOptions> = { path: mustBe.text, prefix: mustBe.text, signal: SIGNAL };

/**
 * Streams the files of `source` into one ZIP file on `target`, and gives that file's path. If a file cannot be read,
 * the whole call fails.
 */
export async function snapshot(source: Disk, target: Disk, options: SnapshotOptions = {}): Promise<string> {
  checking(options, RULES);
  const { path, prefix = 'snapshots/', signal } = options;
  const time = new Date().toISOString().replace(/[:.]/g, '-');
  const archivePath = `${prefix}${(path || 'all').replace(/[/\\*:]/g, '_')}_${time}.zip`;

  // The listing ends before the write starts, so that a snapshot on its own disk never holds itself.
  const names: string[] = [];
  for await (const file of path ? source.list(path, { signal }) : Disk.allFiles(source, { signal }))
    names.push(await Disk.nameOf(source, file));

  const zip = new (await import('yazl')).ZipFile();
  const output = zip.outputStream as PassThrough;
  const stop = new AbortController();
  let failure: unknown;
  const fail = (error: Error): void => {
    if (!stop.signal.aborted) failure ??= error;
    output.destroy(error);
  };
  zip.on('error', fail);
  output.on('error', () => {});
  const filling = fill(zip, source, names, stop.signal).catch(fail);
  try {
    return await Disk.nameOf(
      target,
      await target.put(archivePath, output, { type: 'application/zip', signal }),
    );
  } catch (error) {
    const reason = failure ?? error;
    throw reason instanceof DiskError ? reason : failureOf(DiskWriteError, archivePath, reason);
  } finally {
    stop.abort();
    await filling;
  }
}

/** Adds one file at a time, at the pace at which the archive is stored. */
async function fill(
  zip: ZipFile,
  source: Disk,
  names: readonly string[],
  signal: AbortSignal,
): Promise<void> {
  for (const name of names) {
    const file = await source.get(name, { signal });
    if (!file) continue;
    const contents = addAbortSignal(signal, Readable.from(file.stream(), { objectMode: false }));
    zip.addReadStream(contents, name, { size: file.size, mtime: new Date(file.lastModified) });
    await finished(contents);
  }
  zip.end();
}
