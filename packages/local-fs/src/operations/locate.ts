import { sep } from 'node:path';
import type { Disk } from '../places/disk.ts';
import { realPathOf } from '../places/place.ts';

/** The real path, with forward slashes. */
export async function locate(disk: Disk, pathOrPrefix: string): Promise<string> {
  const isPrefix = pathOrPrefix === '' || pathOrPrefix.endsWith('/');
  const path = isPrefix ? await disk.directoryOf(pathOrPrefix) : (await disk.placeOf(pathOrPrefix)).file;
  const real = (await realPathOf(path)).replaceAll(sep, '/');
  return isPrefix && !real.endsWith('/') ? `${real}/` : real;
}
