import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { StorageError, type Visibility } from '@larder/file-storage';
import {
  checkSettings,
  describeCause,
  mustBe,
  quote,
  type Rule,
  type Rules,
  type ServedUrlOptions,
} from '@larder/file-storage/adapter';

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

const FILE_MODES: Modes = { public: 0o644, private: 0o600 };
const DIRECTORY_MODES: Modes = { public: 0o755, private: 0o700 };

/** `ServedUrls` checks the values of its own options. */
const CHECKED_ELSEWHERE: Rule = { expected: 'anything', accepts: () => true };

const RULES: Rules<LocalStorageOptions> = {
  durable: mustBe.flag,
  fileModes: mustBe.object,
  directoryModes: mustBe.object,
  followExternalLinks: mustBe.flag,
  baseUrl: CHECKED_ELSEWHERE,
  secret: CHECKED_ELSEWHERE,
  publicUrl: CHECKED_ELSEWHERE,
};

export function readSettings(root: string | URL, options: LocalStorageOptions): Settings {
  checkSettings(options, RULES);
  const fileModes = readModes('fileModes', options.fileModes, FILE_MODES, 0o400);
  if (fileModes.public === fileModes.private) {
    throw new StorageError(
      'invalid-config',
      "fileModes.public and fileModes.private must differ: a file's mode is its visibility.",
    );
  }
  return {
    root: readRoot(root),
    durable: options.durable ?? false,
    fileModes,
    directoryModes: readModes('directoryModes', options.directoryModes, DIRECTORY_MODES, 0o700),
    followExternalLinks: options.followExternalLinks ?? false,
  };
}

function readRoot(root: string | URL): string {
  const isUrl =
    Object.prototype.toString.call(root) === '[object URL]' ||
    (typeof root === 'string' && /^(?:file:|[a-z][a-z\d+.-]+:\/\/)/i.test(root));
  const path = isUrl ? pathOfUrl(root) : root;
  if (typeof path !== 'string' || path === '' || path.includes('\0') || !path.isWellFormed()) {
    throw new StorageError(
      'invalid-config',
      `The root must be a directory's path or file: URL, not ${quote(path)}.`,
    );
  }
  return resolve(path);
}

function pathOfUrl(root: string | URL): string {
  try {
    if (/[?#]/.test(String(root))) throw new Error('Write "?" as %3F and "#" as %23');
    return fileURLToPath(String(root));
  } catch (cause) {
    throw new StorageError(
      'invalid-config',
      `The root is not the file: URL of a directory (${describeCause(cause)}).`,
    );
  }
}

function readModes(
  name: string,
  given: Partial<Modes> | undefined,
  defaults: Modes,
  ownerNeeds: number,
): Modes {
  const mode: Rule = {
    expected: `an octal mode up to 0o777 that includes 0o${ownerNeeds.toString(8)}`,
    accepts: (value) =>
      typeof value === 'number' && value === (value & 0o777) && (value & ownerNeeds) === ownerNeeds,
  };
  checkSettings(given ?? {}, { public: mode, private: mode }, { within: name });
  return { public: given?.public ?? defaults.public, private: given?.private ?? defaults.private };
}
