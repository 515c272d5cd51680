import type { FileInfo } from '@larder/file-storage';
import { parseHttpDate } from './http-date.ts';

/** A version of a file, as HTTP names it. */
export interface Validators {
  /** Strong, and in quotes. */
  readonly etag: string;
  /** Epoch milliseconds, rounded down to a whole second. */
  readonly lastModified: number;
}

export function validatorsOf({ etag, lastModifiedMs }: FileInfo): Validators {
  return { etag: `"${etag}"`, lastModified: wholeSecond(lastModifiedMs) };
}

/**
 * The date to send as `Last-Modified`. It never names a second that is still running: the file could change again
 * within that second, and the client's date would then pass for the newer version's.
 */
export function lastModifiedHeader({ lastModified }: Validators): string {
  return new Date(Math.min(lastModified, wholeSecond(Date.now()) - 1000)).toUTCString();
}

function wholeSecond(time: number): number {
  return Math.floor(time / 1000) * 1000;
}

/** The status of the first condition that fails, in the order of RFC 9110, 13.2.2. An upload may have no `current` file. */
export function failedCondition(
  { method, headers }: Request,
  current: Validators | undefined,
): 304 | 412 | undefined {
  const lastModified = current?.lastModified ?? Number.NaN;
  const ifMatch = headers.get('if-match');
  if (ifMatch !== null) {
    if (!isListed(current, ifMatch)) return 412;
  } else if (lastModified > parseHttpDate(headers.get('if-unmodified-since'))) return 412;

  const reads = method === 'GET' || method === 'HEAD';
  const ifNoneMatch = headers.get('if-none-match');
  if (ifNoneMatch === null) {
    return reads && lastModified <= parseHttpDate(headers.get('if-modified-since')) ? 304 : undefined;
  }
  if (!isListed(current, ifNoneMatch, 'weakly')) return undefined;
  return reads ? 304 : 412;
}

/**
 * Whether the part that the client holds, if any, is of this very version. A date cannot prove that, because two
 * versions may share one (RFC 9110, 8.8.2.2), so a client that sends a date gets the whole file.
 */
export function meetsIfRange(headers: Headers, { etag }: Validators): boolean {
  const ifRange = headers.get('if-range');
  return ifRange === null || ifRange === etag;
}

function isListed(current: Validators | undefined, list: string, weakly?: 'weakly'): boolean {
  if (!current) return false;
  // An etag may hold a comma, so the list cannot be split at them.
  const tags: string[] = list.match(/(?:W\/)?"[^"]*"/g) ?? [];
  return list === '*' || tags.includes(current.etag) || (!!weakly && tags.includes(`W/${current.etag}`));
}
