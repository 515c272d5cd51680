// The system calls, as promises over callbacks and raw descriptors: `FileHandle` costs more than a small read does.
import fs, { type Dirent, type Stats, type StatsFs } from 'node:fs';
import type { StagingCalls } from '@larder/file-storage/adapter';
import { descriptorFreed, whenDescriptorIsFree } from './descriptor-queue.ts';
import { ignoreMissing } from './failures.ts';
import { native, pathFromBytes, REPLACEMENT } from './raw-names.ts';
import { waitingForDisk } from './task-queue.ts';

export const IS_WINDOWS: boolean = process.platform === 'win32';

export type DirectoryEntry = Pick<Dirent, 'name' | 'isFile' | 'isDirectory' | 'isSymbolicLink'>;

type Done<T> = (error: Error | null, value?: T) => void;

function systemCall<T = void>(start: (done: Done<T>) => void): Promise<T> {
  return new Promise((resolve, reject) => {
    start((error, value) => {
      waitingForDisk.keepAlive();
      if (error) reject(error);
      else resolve(value as T);
    });
  });
}

/** For a call that needs a free descriptor. */
function openingCall<T>(start: (done: Done<T>) => void): Promise<T> {
  return systemCall(start).catch((error) => whenDescriptorIsFree(error, () => systemCall(start)));
}

export const open = (path: string, flags: number, mode?: number): Promise<number> =>
  openingCall((done) => fs.open(native(path), flags, mode, done));
/** Fails if no descriptor is free, where `open` waits. */
export const openAtOnce = (path: string, flags: number, mode?: number): Promise<number> =>
  systemCall((done) => fs.open(native(path), flags, mode, done));
export const close = (fd: number): Promise<void> =>
  systemCall((done) =>
    fs.close(fd, (error) => {
      descriptorFreed();
      done(error);
    }),
  );
export const fstat = (fd: number): Promise<Stats> => systemCall((done) => fs.fstat(fd, done));
export const fsync = (fd: number): Promise<void> => systemCall((done) => fs.fsync(fd, done));
export const fchmod = (fd: number, mode: number): Promise<void> =>
  systemCall((done) => fs.fchmod(fd, mode, done));
export const fchown = (fd: number, uid: number, gid: number): Promise<void> =>
  systemCall((done) => fs.fchown(fd, uid, gid, done));
export const futimes = (fd: number, seconds: number): Promise<void> =>
  systemCall((done) => fs.futimes(fd, seconds, seconds, done));
export const read = (
  fd: number,
  into: Uint8Array,
  offset: number,
  length: number,
  position: number,
): Promise<number> => systemCall((done) => fs.read(fd, into, offset, length, position, done));
export const readv = (fd: number, into: Uint8Array[], position: number): Promise<number> =>
  systemCall((done) => fs.readv(fd, into, position, done));
export const write = (fd: number, bytes: Uint8Array, offset: number, length: number): Promise<number> =>
  systemCall((done) => fs.write(fd, bytes, offset, length, null, done));
export const stat = (path: string): Promise<Stats> => systemCall((done) => fs.stat(native(path), done));
export const lstat = (path: string): Promise<Stats> => systemCall((done) => fs.lstat(native(path), done));
export const statfs = (path: string): Promise<StatsFs> => systemCall((done) => fs.statfs(native(path), done));
export const lchown = (path: string, uid: number, gid: number): Promise<void> =>
  systemCall((done) => fs.lchown(native(path), uid, gid, done));
export const chmod = (path: string, mode: number): Promise<void> =>
  systemCall((done) => fs.chmod(native(path), mode, done));
export const mkdir = (path: string, mode: number): Promise<void> =>
  systemCall((done) => fs.mkdir(native(path), mode, done));
export const rmdir = (path: string): Promise<void> => systemCall((done) => fs.rmdir(native(path), done));
export const unlink = (path: string): Promise<void> => systemCall((done) => fs.unlink(native(path), done));
export const link = (from: string, to: string): Promise<void> =>
  systemCall((done) => fs.link(native(from), native(to), done));
export const rename = (from: string, to: string): Promise<void> =>
  systemCall((done) => fs.rename(native(from), native(to), done));
export const removeAll = (path: string): Promise<void> =>
  openingCall((done) => fs.rm(native(path), { recursive: true, force: true }, done));

export const STAGING_CALLS: StagingCalls = { open, close, unlink };

export async function readlink(path: string): Promise<string> {
  return pathFromBytes(await systemCall<Buffer>((done) => fs.readlink(native(path), 'buffer', done)));
}

export function realpath(path: string): Promise<string> {
  return systemCall<string>((done) => fs.realpath.native(native(path), done)).then((real) =>
    real.includes(REPLACEMENT) ? undecodedRealpath(path) : real,
  );
}

async function undecodedRealpath(path: string): Promise<string> {
  return pathFromBytes(await systemCall<Buffer>((done) => fs.realpath.native(native(path), 'buffer', done)));
}

export async function readdir(path: string): Promise<DirectoryEntry[]> {
  const entries = await openingCall<Dirent[]>((done) =>
    fs.readdir(native(path), { withFileTypes: true }, done),
  );
  const decoded = entries.filter((entry) => IS_WINDOWS || !entry.name.includes(REPLACEMENT));
  return decoded.length === entries.length ? entries : [...decoded, ...(await undecodedEntries(path))];
}

/** Looks each one up, because Bun gives either raw names or types, and not both. */
async function undecodedEntries(path: string): Promise<DirectoryEntry[]> {
  const entries: DirectoryEntry[] = [];
  for (const raw of await openingCall<Uint8Array[]>((done) => fs.readdir(native(path), 'buffer', done))) {
    const bytes = Buffer.from(raw);
    if (!bytes.toString().includes(REPLACEMENT)) continue;
    const name = pathFromBytes(bytes);
    const stats = await lstat(`${path}/${name}`).catch(ignoreMissing);
    if (stats) entries.push(Object.assign(stats, { name }));
  }
  return entries;
}
