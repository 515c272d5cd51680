import { realpathSync } from 'node:fs';
import nodePath, { type PlatformPath } from 'node:path';
import { fileURLToPath } from 'node:url';
import { StorageError } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';

/** What an operand names. */
export interface Location {
  /** `plain` is an ordinary path of this machine, and `file-url` is an application's disk storage. */
  readonly kind: 'plain' | 'file-url' | 'cloud';
  /** Such as `s3://bucket`. Empty on this machine. */
  readonly bucket: string;
  /** A key in the bucket, or an absolute path of this machine. */
  readonly path: string;
  /** The URL's query with its `?`, or nothing. */
  readonly settings: string;
  /** For output: as it was written, but without the settings. */
  readonly label: string;
  /** The last segment. Empty for a root and for what ends in `.` or `..`. */
  readonly name: string;
  /** It is a root, or ends in a slash, `.` or `..`. */
  readonly namesDirectory: boolean;
  readonly isRoot: boolean;
  /**
   * For a key that was written with an empty or `.` segment, which `path` leaves out: the key as it was written, up to
   * the end of the first such segment. Of `logs//a` it is `logs//`.
   */
  readonly irregularPrefix?: string;
}

/** A scheme has at least two letters, so that a Windows drive such as `C:` is not taken for one. */
const URL_START = /^(?:[a-z][a-z\d+.-]+:\/\/|(?:s3|gs|azblob|file):)/i;
// Not `new URL`, which would drop tabs and outer spaces and resolve "..", and so name another file.
const URL_PARTS = /^([^:]+):\/\/([^/?]*)([^?]*)(\?.*)?$/s;
const ESCAPE_ADVICE = 'In a URL, write "%" as %25, "?" as %3F and "#" as %23.';

/** Parses an operand. Its errors never quote a URL, because a malformed one may hold a secret. */
export function parseLocation(text: string, paths: PlatformPath = nodePath): Location {
  if (text === '') throw badLocation('A path is empty. Write "." for the working directory.');
  if (text === '-')
    throw badLocation('Only cp takes "-", as its one source or its target. Write ./- for a file.');
  if (!URL_START.test(text))
    return { kind: 'plain', settings: '', label: text, ...parseLocalPath(text, paths) };

  const [, scheme, host = '', encoded = '', settings = ''] = URL_PARTS.exec(text) ?? [];
  if (!scheme)
    throw badLocation('A URL has two slashes, as in s3://bucket/key. Write ./ before a local name.');
  if (text.includes('#') || (settings !== '' && !settings.includes('='))) throw badLocation(ESCAPE_ADVICE);
  const bucket = `${scheme.toLowerCase()}://${host}`;
  const label = bucket + encoded;
  const path = decode(encoded);
  if (!/^[\w.$-]*$/.test(host)) {
    throw badLocation(
      'A URL starts with a bucket, and has no user, password or port. Use ?endpoint= for a server.',
    );
  }
  if (bucket.startsWith('file:')) {
    return { kind: 'file-url', settings, label, ...parseLocalPath(localPathOf(host, path), paths) };
  }
  return { kind: 'cloud', bucket, settings, label, ...parseKey(path) };
}

/** The location of an entry of a directory. `relative` has forward slashes. */
export function childOf(directory: Location, relative: string): Location {
  if (relative === '') return directory;
  const { kind, path } = directory;
  return {
    ...directory,
    path: kind === 'cloud' ? [path, relative].filter(Boolean).join('/') : nodePath.join(path, relative),
    label: labelOfChild(directory, relative),
    name: relative.slice(relative.lastIndexOf('/') + 1),
    namesDirectory: false,
    isRoot: false,
  };
}

/** Names an entry of a directory for output, in a form that the user can give back as an operand. */
export function labelOfChild({ kind, label }: Location, relative: string): string {
  const slash = label.endsWith('/') || (kind === 'plain' && label.endsWith(nodePath.sep)) ? '' : '/';
  return label + slash + (kind === 'plain' ? relative : relative.replace(/[%?#]/g, encodeURIComponent));
}

export function notFound({ label }: Location, what = 'file or directory'): StorageError {
  return new StorageError('not-found', `There is no ${what} ${quote(label)}.`);
}

type PathParts = Pick<Location, 'path' | 'name' | 'namesDirectory' | 'isRoot' | 'irregularPrefix'>;

function parseLocalPath(text: string, paths: PlatformPath): PathParts & { bucket: '' } {
  const path = paths.resolve(paths.sep === '/' ? withRealParents(text) : text);
  const isRoot = paths.dirname(path) === path;
  const name = isRoot || /^\.\.?$/.test(paths.basename(text)) ? '' : paths.basename(path);
  const namesDirectory = name === '' || text.endsWith('/') || text.endsWith(paths.sep);
  return { bucket: '', path, name, namesDirectory, isRoot };
}

/** Resolves `link/..` as the system and the shell do: to the parent of the link's target, not of the link. */
function withRealParents(text: string): string {
  const [, parents, rest] = /^(.*\/\.\.)(\/.*|)$/s.exec(text) ?? [];
  if (parents === undefined) return text;
  try {
    return realpathSync.native(parents) + rest;
  } catch {
    return text;
  }
}

function parseKey(text: string): PathParts {
  const segments = text.split('/').filter(Boolean);
  if (segments.includes('..'))
    throw badLocation('The path of a URL cannot have a ".." segment. Write the whole key.');
  // The library reads a backslash as a slash, which would name another file.
  if (text.includes('\\'))
    throw badLocation('The path of a URL cannot have a backslash. Separate directories with "/".');
  const path = segments.filter((segment) => segment !== '.').join('/');
  const name = segments.at(-1)?.replace(/^\.$/, '') ?? '';
  const [irregularPrefix] = /^(?:[^/]+\/)*?\.?\//.exec(text.slice(1)) ?? [];
  const namesDirectory = name === '' || text.endsWith('/');
  return { path, name, namesDirectory, isRoot: path === '', irregularPrefix };
}

function localPathOf(host: string, path: string): string {
  try {
    if (path === '') throw new Error('The URL has no path.');
    const encoded = path.replace(/[^/:]+/g, encodeURIComponent);
    return fileURLToPath(`file://${host}${encoded}`);
  } catch {
    throw badLocation('A file: URL has an absolute path, as in file:///srv/files.');
  }
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw badLocation(ESCAPE_ADVICE);
  }
}

function badLocation(message: string): StorageError {
  return new StorageError('invalid-argument', message);
}
