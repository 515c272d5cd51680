import { quote } from '../../basics/errors/quote.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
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
  'a glob (not empty and not huge), a function, or an array of those',
  (value) => [value].flat().every((item) => typeof item === 'function' || isPattern(item)),
);

/** Globs that would not match what their writer means, and so would let through a file that was to be left out. */
const GLOB_MISTAKES: readonly (readonly [mistake: RegExp, advice: string])[] = [
  [/^\.?\/*$/, 'names nothing. Give a name, a path or a glob such as "*.log"'],
  [/^!(?!\()/, 'starts with "!". Include or exclude the files themselves'],
  [
    /^\.\.(?:\/|$)|\/\.{1,2}(?:\/|$)|\/\//,
    'has an empty, "." or ".." segment. Write the path from the source directory on',
  ],
  [/^\.{1,2}\\|(?<!\\)\\[\p{L}\p{N}_]/u, 'has a backslash between names. Separate directories with "/"'],
];

/** Fails with `invalid-argument` for a glob that cannot match. */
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

async function matcherFor(patterns: Patterns, nocase = false): Promise<Matcher> {
  const matchers = await Promise.all(
    [patterns ?? []]
      .flat()
      .map((pattern) =>
        typeof pattern === 'string' ? globMatcher(pattern, nocase) : functionMatcher(pattern),
      ),
  );
  return (path) => matchers.some((matches) => matches(path));
}

/** A promise is truthy, so an async function would match every path. */
function functionMatcher(test: (path: string) => unknown): Matcher {
  return (path) => {
    const answer = test(withoutFinalSlash(path));
    if (typeof (answer as PromiseLike<unknown> | undefined)?.then !== 'function') return Boolean(answer);
    Promise.resolve(answer).catch(() => {});
    throw new StorageError(
      'invalid-argument',
      'A function in include or exclude cannot be async. Return true or false.',
    );
  };
}

/** A Mac may list "é" in another Unicode form than it is typed in, so both sides are normalised. */
async function globMatcher(glob: string, nocase: boolean): Promise<Matcher> {
  const [, advice] = GLOB_MISTAKES.find(([mistake]) => mistake.test(glob)) ?? [];
  if (advice) throw new StorageError('invalid-argument', `The glob ${quote(glob)} ${advice}.`);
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
