import { sep } from 'node:path';
import { realPathOf } from '../paths/file-path.ts';
import type { Root } from '../paths/root.ts';

/** The real path, with forward slashes. */
export async function locate(root: Root, pathOrPrefix: string): Promise<string> {
  const isPrefix = pathOrPrefix === '' || pathOrPrefix.endsWith('/');
  const path = isPrefix
    ? await root.resolveDirectory(pathOrPrefix)
    : (await root.resolveFile(pathOrPrefix)).absolute;
  const real = (await realPathOf(path)).replaceAll(sep, '/');
  return isPrefix && !real.endsWith('/') ? `${real}/` : real;
}
