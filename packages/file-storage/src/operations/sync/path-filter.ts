import type { Rule } from '../../basics/option-rules.ts';
import { rule } from '../../basics/option-rules.ts';
import { baseName, isDirectoryKey, parentsOf } from '../../basics/paths/keys.ts';
import { isPattern } from '../list/glob-patterns.ts';
import type { TreeOptions } from './directory-options.ts';

/** Applies `include` and `exclude`. The path of a directory ends in a slash. */
export interface PathFilter {
  /** Looks at this path alone: whoever walks a tree does not enter an excluded directory. */
  excludes(path: string): boolean;
  /** As `excludes`, for a store that may list a name in another case than it was written in. */
  excludesInAnyCase(path: string): boolean;
  /** A directory that is not included may still hold files that are. */
  includes(path: string): boolean;
}

type Patterns = TreeOptions['include'];
type Matcher = (path: string) => boolean;

export const PATH_PATTERNS: Rule = rule(
  'a glob (not empty, not huge, with no "!" in front), a function, or an array of those',
  (value) =>
    [value].flat().every((item) => typeof item === 'function' || (typeof item === 'string' && isGlob(item))),
);

export async function createPathFilter({
  include,
  exclude,
}: Pick<TreeOptions, 'include' | 'exclude'>): Promise<PathFilter> {
  const isIncluded = await matcherFor(include);
  return {
    excludes: await matcherFor(exclude),
    excludesInAnyCase: await matcherFor(
      [exclude ?? []].flat().filter((item) => typeof item === 'string'),
      true,
    ),
    includes: (path) => include === undefined || isIncluded(path) || parentsOf(path).some(isIncluded),
  };
}

function isGlob(text: string): boolean {
  return isPattern(text) && !/^(?:\.?\/*$|!(?!\())/.test(text);
}

async function matcherFor(patterns: Patterns, nocase = false): Promise<Matcher> {
  const matchers = await Promise.all(
    [patterns ?? []]
      .flat()
      .map((pattern) =>
        typeof pattern === 'string'
          ? globMatcher(pattern, nocase)
          : (path: string): boolean => pattern(withoutFinalSlash(path)),
      ),
  );
  return (path) => matchers.some((matches) => matches(path));
}

/** A Mac may list "é" in another Unicode form than it is typed in, so both sides are normalised. */
async function globMatcher(glob: string, nocase: boolean): Promise<Matcher> {
  const { default: picomatch } = await import('picomatch');
  const bare = withoutFinalSlash(glob).normalize('NFC');
  const isAnchored = bare.includes('/');
  const options = { dot: true, windows: false, nocase, flags: nocase ? 'is' : 's' };
  const matches = picomatch(bare.replace(/^\.?\/+/, ''), options);
  return (path) => {
    if (isDirectoryKey(glob) && !isDirectoryKey(path)) return false;
    const text = withoutFinalSlash(path).normalize('NFC');
    return matches(isAnchored ? text : baseName(text));
  };
}

function withoutFinalSlash(path: string): string {
  return isDirectoryKey(path) ? path.slice(0, -1) : path;
}
