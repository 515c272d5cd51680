export interface CommonStatInfo {
  readonly path: string;
  readonly lastModifiedMs?: number;
  /** Only `stat` and `statFile` give it, for a file on a disk or in memory. */
  readonly visibility?: string;
}

export interface FileInfo extends CommonStatInfo {
  readonly type: 'file';
  readonly isFile: true;
  readonly isDirectory: false;
  readonly size?: number;
  readonly mimeType?: string;
}

export interface DirectoryInfo extends CommonStatInfo {
  readonly type: 'directory';
  readonly isFile: false;
  readonly isDirectory: true;
}

export type StatEntry = FileInfo | DirectoryInfo;

export function isFile(entry: StatEntry): entry is FileInfo {
  return entry.isFile;
}

export function isDirectory(entry: StatEntry): entry is DirectoryInfo {
  return entry.isDirectory;
}
