import { StorageError, type Visibility } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';

type BooleanFlag =
  | 'all'
  | 'checksum'
  | 'delete'
  | 'dry-run'
  | 'force'
  | 'help'
  | 'human-readable'
  | 'json'
  | 'long'
  | 'no-clobber'
  | 'no-preserve-root'
  | 'no-target-directory'
  | 'public'
  | 'quiet'
  | 'recursive'
  | 'upload'
  | 'version';
type ValueFlag =
  | 'cache-control'
  | 'concurrency'
  | 'content-type'
  | 'download-as'
  | 'endpoint-url'
  | 'expires-in'
  | 'max-delete'
  | 'max-size'
  | 'only'
  | 'profile'
  | 'region'
  | 'stall-timeout'
  | 'visibility';

type ListFlag = 'exclude' | 'include' | 'metadata';

export type Flags = Partial<
  Record<BooleanFlag, boolean> & Record<ValueFlag, string> & Record<ListFlag, string[]>
>;
export type FlagName = keyof Flags;

interface Flag {
  readonly help: string;
  readonly short?: string;
  /** What the help calls the value. A flag without one takes no value. */
  readonly value?: string;
  readonly multiple?: true;
}

/** A flag means the same in every command that takes it. */
export const FLAGS: Readonly<Record<FlagName, Flag>> = {
  all: { short: 'a', help: 'Accepted out of habit: hidden files are always listed' },
  'cache-control': { value: 'TEXT', help: 'Store this Cache-Control header' },
  checksum: { short: 'c', help: 'Send only the files whose contents differ, whatever their times' },
  concurrency: { value: 'N', help: 'The most files, or parts of one file, in flight' },
  'content-type': { value: 'TYPE', help: 'Use this media type, not the one found' },
  delete: { help: 'Also delete from TARGET what SOURCE lacks' },
  'download-as': { value: 'NAME', help: 'Make browsers save the file under this name' },
  'dry-run': { help: 'Show what would happen, and change nothing' },
  'endpoint-url': { value: 'URL', help: 'The server of s3: URLs that have no ?endpoint=' },
  exclude: { value: 'GLOB', multiple: true, help: 'Leave out these names or paths; may be repeated' },
  'expires-in': { value: 'TIME', help: 'Seconds, or 90m, 12h, 7d (default 30m)' },
  force: { short: 'f', help: 'Ignore files that do not exist' },
  help: { short: 'h', help: 'Show help' },
  'human-readable': { help: 'With -l, show sizes in KiB, MiB and so on (-lh)' },
  include: { value: 'GLOB', multiple: true, help: 'Take only these names or paths; may be repeated' },
  json: { help: 'Print results and errors as JSON, one object a line' },
  long: { short: 'l', help: 'Show times and sizes' },
  'max-delete': { value: 'N', help: 'Delete nothing if more than N files would go' },
  'max-size': { value: 'BYTES', help: 'The largest upload that the store will take' },
  metadata: { value: 'KEY=VALUE', multiple: true, help: 'Store this metadata; may be repeated' },
  'no-clobber': { short: 'n', help: 'Skip files that exist' },
  'no-preserve-root': { help: 'Let -r empty a whole bucket or file system' },
  'no-target-directory': { short: 'T', help: 'Make TARGET the copy, even if it is a directory' },
  only: { value: 'REGEX', help: 'Run only the cases whose "topic: name" matches' },
  profile: { value: 'NAME', help: 'The AWS profile of s3: URLs' },
  public: { help: 'Print the permanent URL of a public file' },
  quiet: { short: 'q', help: 'Print only errors and warnings' },
  recursive: { short: 'r', help: 'Include directories and all that is in them' },
  region: { value: 'NAME', help: 'The region of s3: URLs that have no ?region=' },
  'stall-timeout': {
    value: 'SECONDS',
    help: 'Give up when the store is silent this long (default 60, 0 never)',
  },
  upload: { help: 'Print a signed request that uploads the file' },
  version: { help: 'Show the version' },
  visibility: { value: 'public|private', help: 'Give the files this visibility' },
};

export const GLOBAL_FLAGS: readonly FlagName[] = ['profile', 'endpoint-url', 'region', 'json', 'help'];

export function readNumber(flags: Flags, name: ValueFlag, min: number): number | undefined {
  const text = flags[name];
  if (text === undefined) return undefined;
  if (/^\d{1,15}$/.test(text) && Number(text) >= min) return Number(text);
  throw badValue(name, `a whole number from ${min} up`, text);
}

export function readVisibility({ visibility }: Flags): Visibility | undefined {
  if (visibility === undefined || visibility === 'public' || visibility === 'private') return visibility;
  throw badValue('visibility', 'public or private', visibility);
}

export function readMetadata({ metadata }: Flags): Record<string, string> | undefined {
  const entries = metadata?.map((pair) => {
    const equals = pair.indexOf('=');
    if (equals < 1) throw badValue('metadata', 'KEY=VALUE', pair);
    return [pair.slice(0, equals), pair.slice(equals + 1)];
  });
  return entries && Object.fromEntries(entries);
}

export function readPattern({ only }: Flags): RegExp | undefined {
  try {
    return only === undefined ? undefined : new RegExp(only);
  } catch {
    throw badValue('only', 'a regular expression', only);
  }
}

/** Refuses flags that would otherwise be ignored. `where` ends the sentence "--flag does not apply". */
export function refuseFlags(flags: Flags, names: readonly FlagName[], where: string): void {
  const given = names.find((name) => flags[name] !== undefined);
  if (given) throw new StorageError('invalid-argument', `--${given} does not apply ${where}.`);
}

function badValue(name: FlagName, expected: string, text: string | undefined): StorageError {
  return new StorageError('invalid-argument', `--${name} takes ${expected}, not ${quote(text)}.`);
}
