// The modes and owners that cp, mv and rsync would give to the files and directories that they make.
import type { Stats } from 'node:fs';
import { chmod, chown, lstat, mkdir, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { LocalRequest } from '@larder/local-fs';
import type { TransferKind } from '../transfers/transfer.ts';

const OWNER_READS = 0o400;
const OWNER_HAS_ALL = 0o700;
const UMASK = process.umask();

export const NEW_DIRECTORY_MODE: number = (0o777 & ~UMASK) | OWNER_HAS_ALL;

/** The local file or directory that a new one is made from. */
interface Source {
  readonly path: string;
  readonly kind: TransferKind;
}

/**
 * A copy takes the mode of the file that it replaces, or else its source's less the umask. A move and a sync keep the
 * source's mode exactly. A moved file keeps its own owner, and any other takes that of the file that it replaces.
 */
export async function permissionsFor(path: string, source?: Source): Promise<LocalRequest['permissions']> {
  const [replaced, original] = await Promise.all([fileStats(path), source && fileStats(source.path)]);
  const exact = source?.kind === 'copy' ? undefined : original;
  const mode = (exact ?? replaced)?.mode ?? (original?.mode ?? 0o666) & ~UMASK;
  const owner = source?.kind === 'move' ? original : replaced;
  return { mode: (mode & 0o777) | OWNER_READS, uid: owner?.uid, gid: owner?.gid };
}

/**
 * Makes a directory, and up to `depth` of its parents, with the modes of the source's, so that the copy of a private
 * directory is private too. Errors are ignored here, because the write that follows reports them with its path.
 */
export async function makeDirectoryLike(path: string, source: Source, depth: number): Promise<void> {
  if (await lstat(path).catch(() => undefined)) return;
  if (depth === 0) await mkdir(dirname(path), { recursive: true }).catch(() => {});
  else await makeDirectoryLike(dirname(path), { ...source, path: dirname(source.path) }, depth - 1);
  try {
    const { mode, uid, gid } = await stat(source.path);
    await mkdir(path, (mode & 0o777) | OWNER_HAS_ALL);
    if (source.kind !== 'copy') await chmod(path, (mode & 0o7777) | OWNER_HAS_ALL);
    if (source.kind === 'move') await chown(path, uid, gid);
  } catch {}
}

async function fileStats(path: string): Promise<Stats | undefined> {
  const stats = await lstat(path).catch(() => undefined);
  return stats?.isFile() ? stats : undefined;
}
