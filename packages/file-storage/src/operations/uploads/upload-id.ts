/**
 * An upload's id is its expiry and 128 random bits. With the expiry in its name, what an upload has left can be
 * removed even if its record is lost. It has one case of letters, for disks that ignore case. This is a stored format.
 */
import { randomBytes } from 'node:crypto';

const TIME_DIGITS = 9;
const ID = /^[\da-z]{9}-[\da-f]{32}$/;

export function newUploadId(expiresAt: number): string {
  return `${expiresAt.toString(36).padStart(TIME_DIGITS, '0')}-${randomBytes(16).toString('hex')}`;
}

export function isUploadId(text: string): boolean {
  return ID.test(text);
}

/** In epoch milliseconds. */
export function expiryOf(id: string): number {
  return Number.parseInt(id.slice(0, TIME_DIGITS), 36);
}

export function hasExpired(id: string): boolean {
  return expiryOf(id) <= Date.now();
}
