import type { Stats } from 'node:fs';
import { type Call, fileNotFound } from '@larder/file-storage/adapter';
import { CLOCK_SLACK_MS, etagOf } from '../commits/versions.ts';
import type { Disk } from '../places/disk.ts';
import { findFile } from '../places/find-file.ts';
import type { Place } from '../places/place.ts';
import { digestOf, entriesThatMayFit, entryAfterChange } from '../sidecars/entries.ts';
import type { SidecarEntry } from '../sidecars/format.ts';
import { loadSidecar } from '../sidecars/store.ts';
import { close, fstat, IS_WINDOWS, lstat, open } from '../system/calls.ts';
import { READ_FLAGS } from '../system/descriptors.ts';
import { failedWith, ignore, isAbsence, unlessAbsent } from '../system/failures.ts';
import { Recent } from '../system/recent.ts';

/** By place and etag, so that a copied root costs one pass over each file and not one for each call. */
const digests = new Recent<string>(10_000);

/** An open file, with the sidecar's entry for just that version. Its receiver closes it. */
export interface OpenVersion {
  readonly fd: number;
  readonly stats: Stats;
  readonly entry: SidecarEntry | undefined;
}

/** Takes no lock. If a writer comes between the file and its sidecar, it starts again. */
export async function openVersion(
  disk: Disk,
  place: Place,
  call: Call,
  flags: number = READ_FLAGS,
): Promise<OpenVersion> {
  for (;;) {
    const openedAt = Date.now();
    const { fd, real } = await openFile(disk, place, flags);
    try {
      const entries = await loadSidecar(real);
      const stats = await fstat(fd);
      if (!stats.isFile()) throw fileNotFound();
      const candidates = entries ? entriesThatMayFit(entries, etagOf(disk, stats), stats.size) : [];
      if (candidates[0] && candidates[0].etag === etagOf(disk, stats))
        return { fd, stats, entry: candidates[0] };
      if (isUndisturbed(stats, openedAt) || (await lstat(real.file).catch(unlessAbsent))?.ino === stats.ino) {
        const otherwise = entryAfterChange(disk, place.name, stats, entries);
        if (candidates.length === 0) return { fd, stats, entry: otherwise };
        const key = `${real.file}\0${etagOf(disk, stats)}\0${stats.ctimeMs}`;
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

async function openFile(disk: Disk, place: Place, flags: number): Promise<{ fd: number; real: Place }> {
  try {
    // Windows has no O_NOFOLLOW. Elsewhere the refusal to open a link is how one is noticed, at no cost.
    if (!IS_WINDOWS) return { fd: await open(place.file, flags), real: place };
  } catch (error) {
    if (failedWith(error, 'ENOENT')) throw fileNotFound(error);
  }
  const found = await findFile(disk, place);
  if (!found) throw fileNotFound();
  try {
    return { fd: await open(found.place.file, flags), real: found.place };
  } catch (error) {
    throw isAbsence(error) ? fileNotFound(error) : error;
  }
}
