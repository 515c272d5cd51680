import { fchmod, fchown, type Stats, write } from 'node:fs';
import { lstat, mkdir, readdir, rename, stat, unlink } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { StagedFile } from '../../adapter-kit/staged-file.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import { RESERVED_NAME } from '../../basics/paths/reserved-name.ts';
import type { Call } from '../../contract/call.ts';
import type { OpenFile } from '../read/open-file.ts';

const SWEEP_EVERY_MS = 60_000;
const MOST_REMEMBERED = 1000;

/** The codes by which a volume says that it does not let this user set a mode or an owner. */
const NOT_ALLOWED = ['EPERM', 'EACCES', 'EINVAL', 'ENOTSUP', 'ENOSYS'];

const sweptAt = new Map<string, number>();

/** Replaces a file of this machine atomically. A file that is replaced passes on its mode and, where it can, its owner. */
export async function replaceLocalFile(fsPath: string, source: OpenFile, call: Call): Promise<void> {
  const directory = dirname(fsPath);
  const existing = await stat(fsPath).catch(() => undefined);
  if (existing && !existing.isFile())
    throw new StorageError('invalid-path', 'The local path is not a regular file.');
  await mkdir(directory, { recursive: true }).catch((cause: NodeJS.ErrnoException) => {
    if (cause.code !== 'EEXIST') throw cause;
    throw new StorageError('invalid-path', 'A file stands where the local path needs a directory.', {
      cause,
    });
  });
  await sweepIfDue(directory);

  const staged = await StagedFile.create(directory, existing ? 0o600 : 0o666);
  try {
    for (let chunk = await source.next(); chunk; chunk = await source.next()) await append(staged.fd, chunk);
    if (existing) await takePermissions(staged.fd, existing);
    await staged.close();
    call.throwIfAborted();
    await rename(staged.path, fsPath);
    staged.committed();
  } catch (error) {
    await staged.discard();
    throw error;
  }
}

/** `writeFile` would do this on Node, but on workerd each call of it replaces what the one before wrote. */
async function append(fd: number, chunk: Uint8Array): Promise<void> {
  for (let done = 0; done < chunk.length; ) {
    done += await new Promise<number>((resolve, reject) =>
      write(fd, chunk.subarray(done), (error, written) => (error ? reject(error) : resolve(written))),
    );
  }
}

/** Only root may give a file away, but any user may give it one of their own groups. */
async function takePermissions(fd: number, { uid, gid, mode }: Stats): Promise<void> {
  await promisify(fchown)(fd, uid, gid)
    .catch(() => promisify(fchown)(fd, -1, gid))
    .catch(ignoreNotAllowed);
  await promisify(fchmod)(fd, mode & 0o777).catch(ignoreNotAllowed);
}

function ignoreNotAllowed(error: NodeJS.ErrnoException): void {
  if (!NOT_ALLOWED.includes(error.code ?? '')) throw error;
}

/** Removes the staged files that killed processes left. It never fails, and many downloads share one look. */
async function sweepIfDue(directory: string): Promise<void> {
  if (Date.now() - (sweptAt.get(directory) ?? 0) < SWEEP_EVERY_MS) return;
  if (sweptAt.size >= MOST_REMEMBERED) sweptAt.clear();
  sweptAt.set(directory, Date.now());
  for (const name of await readdir(directory).catch(() => [])) {
    if (name.startsWith(RESERVED_NAME)) await removeIfAbandoned(directory, name).catch(() => undefined);
  }
}

async function removeIfAbandoned(directory: string, name: string): Promise<void> {
  const path = join(directory, name);
  if (await StagedFile.isAbandoned(name, () => lstat(path))) await unlink(path);
}
