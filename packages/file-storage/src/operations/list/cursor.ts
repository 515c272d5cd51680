import { createHash } from 'node:crypto';
import { StorageError } from '../../basics/errors/storage-error.ts';

/** Where the next page starts. */
export interface Position {
  /** The adapter's cursor for the page to fetch. */
  readonly token: string | undefined;
  /** The last key given so far, without the listed prefix. */
  readonly after: string;
  /** The page that `token` names starts with keys that the user has had already. */
  readonly overlaps: boolean;
}

const LONGEST = 16_384;

/** The digest ties a cursor to its listing and detects damage. It needs no secret, as a forged cursor stays in the listing. */
export function encodeCursor(listing: string, { token, after, overlaps }: Position): string {
  const payload = Buffer.from(JSON.stringify([token ?? null, after, overlaps])).toString('base64url');
  return `${payload}.${createHash('sha256').update(`${payload}.${listing}`).digest('base64url').slice(0, 12)}`;
}

export function decodeCursor(listing: string, cursor: string): Position {
  const position = cursor.length <= LONGEST ? parse(cursor) : undefined;
  if (position && encodeCursor(listing, position) === cursor) return position;
  throw new StorageError('invalid-argument', 'The cursor is not from this listing. Start again with none.');
}

function parse(cursor: string): Position | undefined {
  try {
    const [token, after, overlaps] = JSON.parse(
      Buffer.from(cursor.split('.')[0] ?? '', 'base64url').toString(),
    );
    const typed = (token === null || typeof token === 'string') && typeof after === 'string';
    return typed ? { token: token ?? undefined, after, overlaps: overlaps === true } : undefined;
  } catch {
    return undefined;
  }
}
