import { basename, dirname, join, resolve, sep } from 'node:path';
import { readlink, realpath } from '../system/calls.ts';
import { ignore, isAbsence } from '../system/failures.ts';

const MOST_LINKS = 40;

/** Where a file is, or would be. */
export interface Place {
  readonly directory: string;
  readonly name: string;
  /** The two joined. */
  readonly file: string;
}

/** Joins without normalising. */
export function within(directory: string, name: string): string {
  return directory.endsWith(sep) ? directory + name : directory + sep + name;
}

export function placeIn(directory: string, name: string): Place {
  return { directory, name, file: within(directory, name) };
}

/** A path with every link resolved, even one that dangles. The part that does not exist yet stays as it is spelt. */
export function realPathOf(path: string, budget: { links: number } = { links: MOST_LINKS }): Promise<string> {
  return realpath(path).catch((error) => {
    if (!isAbsence(error)) throw error;
    return resolveAbsent(path, budget);
  });
}

async function resolveAbsent(path: string, budget: { links: number }): Promise<string> {
  if (dirname(path) === path) return path;
  const parent = await realPathOf(dirname(path), budget);
  const resolved = join(parent, basename(path));
  const target = await readlink(resolved).catch(ignore);
  if (target === undefined || budget.links === 0) return resolved;
  budget.links -= 1;
  return realPathOf(resolve(parent, target), budget);
}
