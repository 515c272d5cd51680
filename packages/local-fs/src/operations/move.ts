import type { Stats } from 'node:fs';
import { type Call, type CopyRequest, type FileRecord, fileNotFound } from '@larder/file-storage/adapter';
import { currentEtag } from '../commits/conditions.ts';
import { type Covers, type Fence, withLock } from '../commits/lock.ts';
import { ownerToKeep } from '../commits/owner.ts';
import { fsyncDirectory } from '../paths/directories.ts';
import { type FilePath, filePathIn, realPathOf } from '../paths/file-path.ts';
import { type Found, findFile } from '../paths/find-file.ts';
import { modeOf } from '../paths/modes.ts';
import type { PathInRoot } from '../paths/root.ts';
import { chmod, readdir } from '../system/calls.ts';
import { failedWith, ignoreMissing, ignoreUnsupported } from '../system/failures.ts';
import { copyFile } from './copy.ts';
import { removeFile } from './delete.ts';
import { type LocalRequest, modeAfterMove } from './permissions.ts';
import { type Move, renameFile } from './rename-file.ts';

/** Renames where it can. Otherwise, as across file systems, it copies and then deletes the version that it copied. */
export async function moveFile(
  from: PathInRoot,
  to: PathInRoot,
  request: CopyRequest & LocalRequest,
  call: Call,
): Promise<FileRecord> {
  const [source, target] = await Promise.all([realFilePathOf(from), realFilePathOf(to)]);
  const found = await findFile(from.root, source);
  if (!found) throw fileNotFound();
  const move = { from, to, source, target, request, call };
  try {
    if (canRename(source, found)) return await renameFile(move);
  } catch (error) {
    if (!failedWith(error, 'EXDEV')) throw error;
  }
  return copyAndDelete(move, found);
}

/** With one spelling for each directory, so that all movers take two locks in the same order. */
async function realFilePathOf({ root, path }: PathInRoot): Promise<FilePath> {
  const file = await root.resolveFile(path);
  return path.includes('/') ? file : filePathIn(await realPathOf(file.directory), file.name);
}

/** A moved file gets a new time. So it must be ours, and be neither a link nor a file that has a second name. */
function canRename(source: FilePath, { file, stats }: Found): boolean {
  const user = process.geteuid?.() ?? 0;
  return file === source && stats.nlink === 1 && (user === 0 || user === stats.uid);
}

async function copyAndDelete(move: Move, before: Found): Promise<FileRecord> {
  const { from, to, source, target, request, call } = move;
  const mode = await modeAfterMove(move, before);
  const kept = request.inheritsVisibility ? { mode, ...ownerToKeep(before.stats) } : undefined;
  const copy = await copyFile(from, to, { ...request, permissions: request.permissions ?? kept }, call);

  async function deleteSource(fence: Fence, covers: Covers): Promise<void> {
    if ((await covers(target)) && !(await hasBothNames(source, target))) return;
    const now = await findFile(from.root, source);
    // A newer version of the source was written after this move, and stays.
    if (!now || (await currentEtag(from.root, now)) !== request.source.etag) return;
    if (wasNarrowed(before.stats, now.stats))
      await chmod(target.absolute, mode & (await modeAfterMove(move, now))).catch(ignoreUnsupported);
    await removeFile(from.root, source, fence);
  }
  await withLock(from.root, source, call, deleteSource, { freesSpace: true }).catch(ignoreMissing);
  await fsyncDirectory(from.root.settings, source.directory);
  return copy;
}

/** Two names that share a lock may be one file. Only the directory's own list of names proves that they are two. */
async function hasBothNames(source: FilePath, target: FilePath): Promise<boolean> {
  const entries = await readdir(source.directory);
  return entries.filter(({ name }) => name === source.name || name === target.name).length === 2;
}

/** A `changeVisibility` that succeeds during the copy must hold for the moved file too. */
function wasNarrowed(before: Stats, now: Stats): boolean {
  return (modeOf(before) & ~modeOf(now)) !== 0;
}
