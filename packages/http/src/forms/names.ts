import { isUtf8 } from 'node:buffer';
import { randomUUID } from 'node:crypto';

const EXTENSION = /(?<=.)\.[a-z0-9]{1,16}$/i;
/** With the two overrides of the writing direction, which can make `gnp.exe` look like `exe.png`. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u202d\u202e]/gu;

/** Browsers escape these three characters in the names of fields and files, and no others. */
export function unescapeName(name: string): string {
  return name.replace(/%(?:22|0A|0D)/g, decodeURIComponent);
}

/** A client's file name as one segment of a path, or the empty string if nothing usable is left. */
export function cleanFileName(name: string): string {
  const last = name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  return last === '.' || last === '..' ? '' : last.replace(UNPRINTABLE, '_');
}

/**
 * Clients send names as UTF-8, which multer reads as Latin-1 unless it is told otherwise. A name that it has read
 * correctly is left alone: that has a character beyond Latin-1, or its bytes in Latin-1 are not valid UTF-8.
 */
export function repairLatin1(name: string): string {
  const bytes = Buffer.from(name, 'latin1');
  return bytes.toString('latin1') === name && isUtf8(bytes) ? bytes.toString('utf8') : name;
}

/** It keeps the extension of the client's name, if that is a plain one. */
export function randomName(clientName: string): string {
  return randomUUID() + (EXTENSION.exec(clientName)?.[0].toLowerCase() ?? '');
}
