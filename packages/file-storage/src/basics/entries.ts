import { HEADER_NAMES } from './attributes/headers.ts';
import type { FileRecord } from './file-record.ts';

/** What tells a file from a directory. */
interface IsFile {
  readonly type: 'file';
  readonly isFile: true;
  readonly isDirectory: false;
}

export interface FileInfo extends IsFile, Omit<FileRecord, 'native'> {}

export interface DirectoryInfo {
  readonly type: 'directory';
  readonly isFile: false;
  readonly isDirectory: true;
  readonly path: string;
}

export type StatEntry = FileInfo | DirectoryInfo;

interface Listed {
  readonly path: string;
  /**
   * Another tool wrote this key, and the default path rules cannot name it: `a//b`, `../x`, `a\b`. To reach it, give
   * a call the entry itself in place of its path.
   */
  readonly irregular?: true;
  /** The entry is a symbolic link. No listing descends through one. */
  readonly isLink?: true;
  /**
   * The provider's own item. A directory that only its contents imply has none. It is not enumerable, so
   * `JSON.stringify` and a spread leave it out.
   */
  readonly original?: unknown;
}

/** A file in a listing with `namesOnly`. */
export interface NamedFile extends IsFile, Listed {}

export interface ListedFile extends NamedFile {
  readonly size: number;
  readonly lastModifiedMs: number;
  readonly etag: string;
}

export interface ListedDirectory extends DirectoryInfo, Listed {}

export type ListEntry = ListedFile | ListedDirectory;
export type NamedEntry = NamedFile | ListedDirectory;

export function toFileInfo(record: FileRecord, path: string): FileInfo {
  const { size, lastModifiedMs, etag, mimeType } = record;
  const info: { -readonly [Name in keyof FileInfo]: FileInfo[Name] } = {
    type: 'file',
    isFile: true,
    isDirectory: false,
    path,
    size,
    lastModifiedMs,
    etag,
    mimeType,
    metadata: { ...record.metadata },
  };
  for (const name of HEADER_NAMES) if (record[name] !== undefined) info[name] = record[name];
  return info;
}
