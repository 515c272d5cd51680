import { shortHash } from '../system/short-hash.ts';

/** The folder of a directory's sidecars. Every other name of the adapter's own starts with it too. */
export const SIDECAR_FOLDER = '.larder-fs';
export const LOCK_PREFIX = '.larder-fs-lock-';

const RESERVED_NAME = /^\.larder-fs/i;
const DELETED_FILE_NAME = /^\.(?:fuse_hidden|nfs)[\da-f]{16,}$/;

export function isReservedName(name: string): boolean {
  return name.charCodeAt(0) === 0x2e && RESERVED_NAME.test(name);
}

/** Names that some disk takes for one file share a lock. So do a few others, by chance, which is harmless. */
export function lockName(fileName: string): string {
  return LOCK_PREFIX + shortHash(fileName.normalize('NFD').toUpperCase().toLowerCase());
}

/** A FUSE or NFS volume keeps a deleted file under such a name for as long as some program has it open. */
export function isDeletedFileName(name: string): boolean {
  return name.charCodeAt(0) === 0x2e && DELETED_FILE_NAME.test(name);
}
