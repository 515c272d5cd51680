import { defaultPathNormalizer } from '@larder/file-storage';
import { encodePath, hasCode, mustBe, type Rules } from '@larder/file-storage/adapter';
import type { Disk } from '../disk.ts';
import { DiskError, DiskFileExistsError, DiskFileNotFoundError, DiskReadError } from '../errors.ts';
import { checking, failureOf } from '../failures.ts';
import { isHref } from '../layouts.ts';
import { SIGNAL } from '../signal-rule.ts';
import type { PutOptions } from '../types.ts';
import { type ArchivedFile, withArchive } from './archive.ts';

export interface RestoreOptions {
  /** The directory to restore into. By default each file goes back to its own path. */
  readonly targetPath?: string;
  /** Replaces the files that exist. By default they are kept. */
  readonly overwrite?: boolean;
  readonly signal?: AbortSignal;
}

const RULES: Rules<RestoreOptions> = { targetPath: mustBe.text, overwrite: mustBe.flag, signal: SIGNAL };

/** Unpacks a snapshot that `source` holds. Nothing is written if it is cut short, or if a name in it leaves the disk. */
export async function restore(
  snapshotPath: string,
  source: Disk,
  target: Disk = source,
  options: RestoreOptions = {},
): Promise<void> {
  checking(options, RULES);
  const { targetPath, overwrite = false, signal } = options;
  const archive = await source.get(snapshotPath, { signal });
  if (!archive) throw new DiskFileNotFoundError(snapshotPath, `There is no snapshot at ${snapshotPath}.`);
  try {
    await withArchive(archive.stream(), async (files) => {
      const wanted: [string, ArchivedFile][] = [];
      for (const file of files) {
        const path = pathOf(file.name, targetPath);
        // Asking even with `overwrite` has the disk refuse a foreign href before the first write.
        if (!(await target.exists(path, { signal })) || overwrite) wanted.push([path, file]);
      }
      for (const [path, file] of wanted)
        await (overwrite ? put : putIfMissing)(target, path, file, { signal });
    });
  } catch (error) {
    throw error instanceof DiskError ? error : failureOf(DiskReadError, archive.href, error);
  }
}

/** minimajs names each entry by its file's href. Under `targetPath`, all that follows the scheme becomes the path. */
function pathOf(name: string, targetPath: string | undefined): string {
  if (isHref(name) && !targetPath) return name;
  const path = defaultPathNormalizer.normalizePath(isHref(name) ? name.slice(name.indexOf('://') + 3) : name);
  if (!targetPath) return path;
  return `${targetPath.replace(/\/$/, '')}/${isHref(targetPath) ? encodePath(path) : path}`;
}

async function put(disk: Disk, path: string, file: ArchivedFile, options: PutOptions): Promise<void> {
  await disk.put(path, file.contents(), { ...options, size: file.size });
}

/** A file that appears during the restore is kept too, where the store has conditional writes. */
async function putIfMissing(
  disk: Disk,
  path: string,
  file: ArchivedFile,
  options: PutOptions,
): Promise<void> {
  try {
    await put(disk, path, file, { ...options, ifNotExists: true });
  } catch (error) {
    if (hasCode((error as Error).cause, 'unsupported')) await put(disk, path, file, options);
    else if (!(error instanceof DiskFileExistsError)) throw error;
  }
}
