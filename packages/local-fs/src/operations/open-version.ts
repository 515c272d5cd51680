import type { Stats } from 'node:fs';
import { type Call, fileNotFound } from '@larder/file-storage/adapter';
import { CLOCK_SLACK_MS, etagOf } from '../paths/etags.ts';
import type { FilePath } from '../paths/file-path.ts';
import { findFile } from '../paths/find-file.ts';
import type { Root } from '../paths/root.ts';
import { digestOf, entriesThatMayFit, entryAfterChange } from '../sidecars/entries.ts';
import type { SidecarEntry } from '../sidecars/format.ts';
import { loadSidecar } from '../sidecars/load.ts';
import { close, fstat, IS_WINDOWS, lstat, open } from '../system/calls.ts';
import { READ_FLAGS } from '../system/descriptors.ts';
import { failedWith, ignore, ignoreMissing, isMissing } from '../system/failures.ts';
import { LruCache } from '../system/lru-cache.ts';

/** By place and etag, so that a copied root costs one pass over each file and not one for each call. */
const digests = new LruCache<string>(10_000);

/** An open file, with the sidecar's entry for just that version. Its receiver closes it. */
export interface OpenVersion {
  readonly fd: number;
  readonly stats: Stats;
  readonly entry: SidecarEntry | undefined;
}

/** Takes no lock. If a writer comes between the file and its sidecar, it starts again. */
export async function openVersion(
  root: Root,
  file: FilePath,
  call: Call,
  flags: number = READ_FLAGS,
): Promise<OpenVersion> {
  for (;;) {
    const openedAt = Date.now();
    const { fd, real } = await openFile(root, file, flags);
    try {
      const entries = await loadSidecar(real);
      const stats = await fstat(fd);
      if (!stats.isFile()) throw fileNotFound();
      const candidates = entries ? entriesThatMayFit(entries, etagOf(root, stats), stats.size) : [];
      if (candidates[0] && candidates[0].etag === etagOf(root, stats))
        return { fd, stats, entry: candidates[0] };
      if (
        isUndisturbed(stats, openedAt) ||
        (await lstat(real.absolute).catch(ignoreMissing))?.ino === stats.ino
      ) {
        const otherwise = entryAfterChange(root, file.name, stats, entries);
        if (candidates.length === 0) return { fd, stats, entry: otherwise };
        const key = `${real.absolute}\0${etagOf(root, stats)}\0${stats.ctimeMs}`;
        const sha256 = digests.get(key) ?? (await digestOf(fd, stats.size, call));
        digests.set(key, sha256);
        return { fd, stats, entry: candidates.find((entry) => entry.sha256 === sha256) ?? otherwise };
      }
    } catch (error) {
      await close(fd).catch(ignore);
      throw error;
    }
    await close(fd);
    call.throwIfAborted();
  }
}

/** On Linux a file that loses its name gets a new change time, so an old one saves a second look at the name. */
function isUndisturbed(stats: Stats, since: number): boolean {
  return process.platform === 'linux' && stats.nlink > 0 && stats.ctimeMs < since - CLOCK_SLACK_MS;
}

async function openFile(root: Root, file: FilePath, flags: number): Promise<{ fd: number; real: FilePath }> {
  try {
    // Windows has no O_NOFOLLOW. Elsewhere the refusal to open a link is how one is noticed, at no cost.
    if (!IS_WINDOWS) return { fd: await open(file.absolute, flags), real: file };
  } catch (error) {
    if (failedWith(error, 'ENOENT')) throw fileNotFound(error);
  }
  const found = await findFile(root, file);
  if (!found) throw fileNotFound();
  try {
    return { fd: await open(found.file.absolute, flags), real: found.file };
  } catch (error) {
    throw isMissing(error) ? fileNotFound(error) : error;
  }
}
