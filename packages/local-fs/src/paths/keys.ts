import { StorageError } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';
import { IS_WINDOWS } from '../system/calls.ts';
import { isCanonical } from '../system/raw-names.ts';
import { isReservedName } from './reserved-names.ts';

const ALTERED_BY_WINDOWS =
  /[\\:*?"<>|\u0001-\u001f]|[. ]$|^(?:con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]) *(?:\.|$)/i;

/** Outside Windows, every fault has a segment that is empty or starts with a dot, a NUL or a surrogate. */
const NEEDS_A_LOOK = /(?:^|\/)(?:[./]|$)|[\0\ud800-\udfff]/;

/** Refuses a path that the disk would not take literally, or that names one of the adapter's own files. */
export function checkPath(path: string, isWindows: boolean = IS_WINDOWS): void {
  if (!isWindows && !NEEDS_A_LOOK.test(path)) return;
  for (const name of path.split('/')) {
    const fault = faultOf(name, isWindows);
    if (fault)
      throw new StorageError('invalid-path', `A disk cannot hold the path ${quote(path)}: ${fault}.`);
  }
}

function faultOf(name: string, isWindows: boolean): string | undefined {
  if (name === '' || name === '.' || name === '..') return 'it has an empty, "." or ".." segment';
  if (name.includes('\0') || !isCanonical(name)) return 'it has a NUL or a lone surrogate';
  if (isReservedName(name)) return 'names that start with ".larder-fs" are reserved';
  if (isWindows && ALTERED_BY_WINDOWS.test(name)) return `Windows does not allow the name ${quote(name)}`;
  return undefined;
}
