import { StorageError } from '@larder/file-storage';

/** Where a listing has got to. The key is only compared, never opened, so a forged one leads nowhere. */
export interface Position {
  /** The last key so far, without the listing's prefix. */
  readonly after: string;
  /** Finds the listing's snapshots, while this process still has them. */
  readonly listing: string;
}

export function encodeCursor({ after, listing }: Position): string {
  return Buffer.from(JSON.stringify([1, after, listing])).toString('base64url');
}

export function decodeCursor(cursor: string): Position {
  try {
    const [format, after, listing] = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    if (format === 1 && typeof after === 'string' && typeof listing === 'string') return { after, listing };
  } catch {
    // Refused below, like any other cursor that is not ours.
  }
  throw new StorageError(
    'invalid-argument',
    'The cursor is not one that this storage gave. Start again without it.',
  );
}
