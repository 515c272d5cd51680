import { isUtf8 } from 'node:buffer';

// A POSIX name is any bytes. One that is not UTF-8 is held as text with a lone surrogate, U+DC80 to U+DCFF, for each
// of its high bytes. No real text has those, so the name can be listed and turned back into the same bytes.

const ESCAPED_BYTE = /([\udc80-\udcff])/u;

/** What Node puts in place of bytes that do not decode. */
export const REPLACEMENT = '\ufffd';

export function pathFromBytes(bytes: Buffer): string {
  return bytes.toString('latin1').split('/').map(decodeName).join('/');
}

function decodeName(latin1: string): string {
  const bytes = Buffer.from(latin1, 'latin1');
  if (isUtf8(bytes)) return bytes.toString();
  return latin1.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(0xdc00 + byte.charCodeAt(0)));
}

/** A path as `node:fs` must be given it. */
export function native(path: string): string | Buffer {
  if (path.isWellFormed() || process.platform === 'win32') return path;
  const parts = path.split(ESCAPED_BYTE);
  return Buffer.concat(
    parts.map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) & 0xff) : Buffer.from(part))),
  );
}

/** Whether the path is the one spelling of its bytes. */
export function isCanonical(path: string): boolean {
  const bytes = native(path);
  return typeof bytes === 'string' || pathFromBytes(bytes) === path;
}
