import { basename, dirname, join, resolve, sep } from 'node:path';
import { readlink, realpath } from '../system/calls.ts';
import { ignore, isMissing } from '../system/failures.ts';

const MOST_LINKS = 40;

/** Where a file is, or would be. */
export interface FilePath {
  readonly directory: string;
  readonly name: string;
  /** The two joined. */
  readonly absolute: string;
}

/** Joins without normalising. */
export function joinPath(directory: string, name: string): string {
  return directory.endsWith(sep) ? directory + name : directory + sep + name;
}

export function filePathIn(directory: string, name: string): FilePath {
  return { directory, name, absolute: joinPath(directory, name) };
}

/** A path with every link resolved, even one that dangles. The part that does not exist yet stays as it is spelt. */
export function realPathOf(path: string, budget: { links: number } = { links: MOST_LINKS }): Promise<string> {
  return realpath(path).catch((error) => {
    if (!isMissing(error)) throw error;
    return resolveMissing(path, budget);
  });
}

async function resolveMissing(path: string, budget: { links: number }): Promise<string> {
  if (dirname(path) === path) return path;
  const parent = await realPathOf(dirname(path), budget);
  const resolved = join(parent, basename(path));
  const target = await readlink(resolved).catch(ignore);
  if (target === undefined || budget.links === 0) return resolved;
  budget.links -= 1;
  return realPathOf(resolve(parent, target), budget);
}
