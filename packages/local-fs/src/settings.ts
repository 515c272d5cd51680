import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { StorageError, type Visibility } from '@larder/file-storage';
import { describeCause, quote, type ServedUrlOptions } from '@larder/file-storage/adapter';

export interface LocalStorageOptions extends ServedUrlOptions {
  /** Syncs each change to the disk before the call resolves, so that it survives a power cut. Off by default. */
  readonly durable?: boolean;
  /** The exact modes of files, whatever the umask. The defaults are `0o644` and `0o600`. Windows has no modes. */
  readonly fileModes?: { readonly public?: number; readonly private?: number };
  /** The exact modes of new directories: `0o755`, and `0o700` where a call asks for a private one. */
  readonly directoryModes?: { readonly public?: number; readonly private?: number };
  /**
   * Follows symbolic links that lead out of the root. By default a path through one is refused. That is checked as a
   * call starts, so it is no defence against a program that swaps a directory for a link during the call.
   */
  readonly followExternalLinks?: boolean;
}

export type Modes = Readonly<Record<Visibility, number>>;

/** The options, checked and with their defaults. */
export interface Settings {
  readonly root: string;
  readonly durable: boolean;
  readonly fileModes: Modes;
  readonly directoryModes: Modes;
  readonly followExternalLinks: boolean;
}

export function readSettings(root: string | URL, options: LocalStorageOptions): Settings {
  checkNames('options', options, [
    'durable',
    'fileModes',
    'directoryModes',
    'followExternalLinks',
    'baseUrl',
    'secret',
    'publicUrl',
  ]);
  const fileModes = readModes('fileModes', options.fileModes, { public: 0o644, private: 0o600 }, 0o400);
  if (fileModes.public === fileModes.private) {
    throw new StorageError(
      'invalid-config',
      "fileModes.public and fileModes.private must differ: a file's mode is its visibility.",
    );
  }
  return {
    root: readRoot(root),
    durable: readFlag('durable', options.durable),
    fileModes,
    directoryModes: readModes(
      'directoryModes',
      options.directoryModes,
      { public: 0o755, private: 0o700 },
      0o700,
    ),
    followExternalLinks: readFlag('followExternalLinks', options.followExternalLinks),
  };
}

function readRoot(root: string | URL): string {
  const isUrl =
    root instanceof URL || (typeof root === 'string' && /^(?:file:|[a-z][a-z\d+.-]+:\/\/)/i.test(root));
  const path = isUrl ? pathOfUrl(root) : root;
  if (typeof path !== 'string' || path === '' || path.includes('\0') || !path.isWellFormed()) {
    throw invalid('The root', "a directory's path or file: URL", path);
  }
  return resolve(path);
}

function pathOfUrl(root: string | URL): string {
  try {
    if (/[?#]/.test(String(root))) throw new Error('Write "?" as %3F and "#" as %23');
    return fileURLToPath(root);
  } catch (cause) {
    throw new StorageError(
      'invalid-config',
      `The root is not the file: URL of a directory (${describeCause(cause)}).`,
    );
  }
}

function readFlag(name: string, value: boolean | undefined): boolean {
  if (value !== undefined && typeof value !== 'boolean') throw invalid(name, 'true or false', value);
  return value ?? false;
}

function readModes(
  name: string,
  given: Partial<Modes> | undefined,
  defaults: Modes,
  ownerNeeds: number,
): Modes {
  if (given === undefined) return defaults;
  checkNames(name, given, ['public', 'private']);
  const { public: publicMode = defaults.public, private: privateMode = defaults.private } = given;
  const modes = { public: publicMode, private: privateMode };
  for (const [visibility, mode] of Object.entries(modes)) {
    if (Number.isInteger(mode) && mode >= 0 && mode <= 0o777 && (mode & ownerNeeds) === ownerNeeds) continue;
    const expected = `an octal mode up to 0o777 that includes 0o${ownerNeeds.toString(8)}`;
    throw invalid(`${name}.${visibility}`, expected, mode);
  }
  return modes;
}

function checkNames(name: string, value: object, known: readonly string[]): void {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw invalid(name, 'an object', value);
  const stranger = Object.keys(value).find((key) => !known.includes(key));
  if (stranger === undefined) return;
  throw new StorageError(
    'invalid-config',
    `There is no ${quote(stranger)} in ${name}. Use ${known.join(', ')}.`,
  );
}

function invalid(name: string, expected: string, value: unknown): StorageError {
  return new StorageError('invalid-config', `${name} must be ${expected}, not ${quote(value)}.`);
}
