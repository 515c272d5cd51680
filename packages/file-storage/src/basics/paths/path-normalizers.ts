import { CorruptedPathDetected, PathTraversalDetected } from '../errors/path-errors.ts';

/** Turns what the user wrote into a key. The root is the empty string. */
export interface PathNormalizer {
  normalizePath(path: string): string;
}

const MAX_PATH_BYTES = 1024;

const FORBIDDEN = /[\p{Cc}\p{Cs}]/u;
const LONE_SURROGATE = /\p{Cs}/u;
const NEEDS_CLEANING = /\\|(?:^|\/)\.{0,2}(?:\/|$)/;
const DOT_DOT_SEGMENT = /(?:^|[/\\])\.\.(?:[/\\]|$)/;

/**
 * Turns `\` into `/`, drops repeated and outer slashes and `.`, and resolves an inner `..`. Refuses control
 * characters, lone surrogates and more than 1024 bytes. All else is literal, format characters too.
 */
export const defaultPathNormalizer: PathNormalizer = {
  normalizePath(path: string): string {
    refuseCharacters(path, FORBIDDEN);
    return withinLength(NEEDS_CLEANING.test(path) ? resolveSegments(path) : path);
  },
};

/**
 * Flydrive's rules: only ASCII letters, digits, spaces and `-_/!.`; runs of white space become one space; no `..`
 * segment; no space, slash or dot at either end.
 */
export const strictPathNormalizer: PathNormalizer = {
  normalizePath(path: string): string {
    const spaced = path.replace(/\s+/g, ' ').trim();
    refuseCharacters(spaced, /[^A-Za-z0-9\-_/\\!. ]/u);
    refuseDotDot(spaced);
    const resolved = resolveSegments(spaced);
    const last = Array.from(resolved).findLastIndex((character) => !'./ '.includes(character));
    const key = resolved.slice(0, last + 1).replace(/^[./ ]+/, '');
    // Trimming a whole segment away would turn `users/...` into `users`, and a delete would take all of that.
    if (key !== '' && key.split('/').length < resolved.split('/').length) {
      throw new CorruptedPathDetected(path, 'starts or ends with a segment of nothing but dots and spaces');
    }
    return withinLength(key);
  },
};

/** Changes nothing, so as to reach keys that other tools wrote. The adapter refuses those that it cannot address safely. */
export const verbatimPathNormalizer: PathNormalizer = {
  normalizePath(path: string): string {
    refuseCharacters(path, LONE_SURROGATE);
    return withinLength(path);
  },
};

/** Whether the default rules give this path back unchanged. */
export function isRegularPath(path: string): boolean {
  return !NEEDS_CLEANING.test(path) && !FORBIDDEN.test(path) && fitsLength(path);
}

/** As `isRegularPath`, for a key that may be a directory's, with its final slash. */
export function isRegularKey(key: string): boolean {
  return isRegularPath(key.replace(/\/$/, ''));
}

export function refuseDotDot(path: string): void {
  if (DOT_DOT_SEGMENT.test(path)) throw new PathTraversalDetected(path);
}

export function resolveSegments(path: string): string {
  const segments: string[] = [];
  for (const segment of path.split(/[/\\]/)) {
    if (segment === '' || segment === '.') continue;
    if (segment !== '..') segments.push(segment);
    else if (segments.pop() === undefined) throw new PathTraversalDetected(path);
  }
  return segments.join('/');
}

function refuseCharacters(path: string, pattern: RegExp): void {
  const codePoint = pattern.exec(path)?.[0].codePointAt(0);
  if (codePoint === undefined) return;
  const name = codePoint.toString(16).toUpperCase().padStart(4, '0');
  throw new CorruptedPathDetected(path, `holds U+${name}, which is not allowed`);
}

function fitsLength(path: string): boolean {
  return path.length * 3 <= MAX_PATH_BYTES || Buffer.byteLength(path) <= MAX_PATH_BYTES;
}

export function withinLength(path: string): string {
  if (fitsLength(path)) return path;
  throw new CorruptedPathDetected(path, `is longer than ${MAX_PATH_BYTES} bytes`);
}
