import { StorageError } from '@larder/file-storage';

/** A pass over the keys that start with the listed prefix and `stem`. Being relative, it cannot leave the prefix. */
export type Scan = readonly [stem: string, marker: string];

export interface Position {
  /** The innermost comes first. */
  readonly scans: readonly [Scan, ...Scan[]];
  /** The stem of the latest scan to finish. Every key up to its last has been listed. */
  readonly done: string;
}

export function formatCursor({ scans, done }: Position): string {
  return JSON.stringify([done, ...scans]);
}

export function parseCursor(cursor: string | undefined): Position {
  if (cursor === undefined) return { scans: [['', '']], done: '' };
  try {
    const [done, first, ...rest] = JSON.parse(cursor);
    if (isText(done) && [first, ...rest].every(isScan)) return { scans: [first, ...rest], done };
  } catch {}
  throw new StorageError('invalid-argument', 'The cursor is not from this storage. Start the listing again.');
}

function isScan(value: unknown): boolean {
  return Array.isArray(value) && value.length === 2 && value.every(isText);
}

function isText(value: unknown): boolean {
  return typeof value === 'string' && value.isWellFormed();
}
