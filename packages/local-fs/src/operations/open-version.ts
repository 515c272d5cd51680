import type { Stats } from 'node:fs';
import { type Call, type FileRecord, fileNotFound, type Metadata } from '@larder/file-storage/adapter';
import { CLOCK_SLACK_MS, etagOf, hasCoarseTime } from '../paths/etags.ts';
import type { FilePath } from '../paths/file-path.ts';
import { findFile } from '../paths/find-file.ts';
import type { Root } from '../paths/root.ts';
import { digestOf, entriesThatMayFit, entryWithSameTime, toFileRecord } from '../sidecars/entries.ts';
import type { SidecarEntry } from '../sidecars/format.ts';
import { loadSidecar } from '../sidecars/load.ts';
import { close, fstat, IS_WINDOWS, lstat, open } from '../system/calls.ts';
import { READ_FLAGS } from '../system/descriptors.ts';
import { failedWith, ignore, ignoreMissing, isMissing } from '../system/failures.ts';
import { LruCache } from '../system/lru-cache.ts';
import { pause } from '../system/pause.ts';
import { lookAgain } from './look-again.ts';

const WAIT_STEP_MS = 50;
const MOST_LOOKS = 5;

/** By path and etag, so that a copied root costs one pass over each file and not one for each call. */
const digests = new LruCache<Promise<string>>(10_000);

/** An open file, with the sidecar's entry for just that version. Its receiver closes it. */
export interface OpenVersion {
  readonly fd: number;
  /** Where it was opened, past any link. */
  readonly file: FilePath;
  readonly stats: Stats;
  readonly entry: SidecarEntry | undefined;
  /** What the sidecar held for the file, if another program has changed its bytes since. */
  readonly previousMetadata?: Metadata;
}

export function describeVersion(root: Root, path: string, version: OpenVersion): FileRecord {
  const { stats, entry, previousMetadata } = version;
  const record = toFileRecord(root, path, stats, entry);
  return previousMetadata ? { ...record, previousMetadata } : record;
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
    const { fd, real } = await openFile(root, file, flags, call);
    try {
      const entries = (await loadSidecar(real)) ?? [];
      const stats = await fstat(fd);
      if (!stats.isFile()) throw fileNotFound();
      const etag = etagOf(root, stats);
      const version = { fd, file: real, stats, entry: entries.find((entry) => entry.etag === etag) };
      if (version.entry) return version;
      if (
        isUndisturbed(stats, openedAt) ||
        (await lstat(real.absolute).catch(ignoreMissing))?.ino === stats.ino
      )
        return entries.length === 0 ? version : await recognise(version, etag, entries, call);
    } catch (error) {
      await close(fd).catch(ignore);
      throw error;
    }
    await close(fd);
    call.throwIfAborted();
  }
}

/** Finds the entry of a file whose etag has changed, as it does when another program copies the root. */
async function recognise(
  version: OpenVersion,
  etag: string,
  entries: readonly SidecarEntry[],
  call: Call,
): Promise<OpenVersion> {
  // A time to the microsecond names one write, so it spares reading the whole file.
  let entry = hasCoarseTime(version.stats) ? undefined : entryWithSameTime(entries, etag);
  const candidates = entry ? [] : entriesThatMayFit(entries, etag, version.stats.size);
  if (candidates.length > 0) {
    const sha256 = await sharedDigestOf(version, etag, call);
    entry = candidates.find((candidate) => candidate.sha256 === sha256);
  }
  // A sidecar with two versions does not say which of them the file was.
  const previousMetadata = entry || entries.length > 1 ? undefined : entries[0]?.attributes?.metadata;
  return { ...version, entry, previousMetadata };
}

/** Calls that come together share one pass. If the call that makes it fails or is cancelled, the next one starts anew. */
async function sharedDigestOf({ fd, file, stats }: OpenVersion, etag: string, call: Call): Promise<string> {
  const key = `${file.absolute}\0${etag}\0${stats.ctimeMs}`;
  for (let shared = digests.get(key); shared; shared = digests.get(key)) {
    const digest = await Promise.race([shared.catch(ignore), pause(WAIT_STEP_MS)]);
    if (digest) return digest;
    call.throwIfAborted();
    call.keepAlive();
  }
  const digest = digestOf(fd, stats.size, call).catch((error: unknown) => {
    digests.delete(key);
    throw error;
  });
  digests.set(key, digest);
  return digest;
}

/** On Linux a file that loses its name gets a new change time, so an old one saves a second look at the name. */
function isUndisturbed(stats: Stats, since: number): boolean {
  return process.platform === 'linux' && stats.nlink > 0 && stats.ctimeMs < since - CLOCK_SLACK_MS;
}

/** On a FUSE volume an open that meets a rename can fail as if the name were free, so a second look decides that. */
async function openFile(
  root: Root,
  file: FilePath,
  flags: number,
  call: Call,
): Promise<{ fd: number; real: FilePath }> {
  let cause: unknown;
  try {
    // Windows has no O_NOFOLLOW. Elsewhere the refusal to open a link is how one is noticed, at no cost.
    if (!IS_WINDOWS) return { fd: await open(file.absolute, flags), real: file };
  } catch (error) {
    if (failedWith(error, 'ENOENT')) cause = error;
  }
  let looks = 0;
  const opened = await lookAgain(file, call, async () => {
    // The volume may still describe the old version, and fail only to open it.
    for (let found = await findFile(root, file); found; found = await findFile(root, file)) {
      try {
        return { fd: await open(found.file.absolute, flags), real: found.file };
      } catch (error) {
        if (!isMissing(error)) throw error;
        cause = error;
      }
      looks += 1;
      if (looks >= MOST_LOOKS) break;
    }
    return undefined;
  });
  if (!opened) throw fileNotFound(cause);
  return opened;
}
