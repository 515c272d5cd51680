import { StorageError } from '@larder/file-storage';

/**
 * One run through Azure's listing, over the keys that start with the listed prefix followed by `subPrefix`. `marker` is
 * Azure's continuation token. Since `subPrefix` is only ever appended, a forged one cannot leave the listed prefix.
 */
export type Scan = readonly [subPrefix: string, marker: string];

/**
 * What the adapter needs to fetch its next page. The core wraps it in the cursor that users see, which ties it to one
 * listing and detects damage. Users keep those cursors, so this encoding must stay readable.
 */
export interface ListPosition {
  /** The current scan, followed by the scans that it interrupted. A flat account only ever has one. */
  readonly scans: readonly [Scan, ...Scan[]];
  /** The `subPrefix` of the latest scan to finish. Every key up to that scan's last has been listed. */
  readonly done: string;
}

export function formatPosition({ scans, done }: ListPosition): string {
  return JSON.stringify([done, ...scans]);
}

export function parsePosition(cursor: string | undefined): ListPosition {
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
