import mime from 'mime';
import { baseName } from '../paths/keys.ts';

export const UNKNOWN_MIME_TYPE = 'application/octet-stream';

/** How much of a file's start `sniffMimeTypes` looks at. */
export const SNIFF_LENGTH = 512;

/** The type that a path's extension implies, if it has a known one. */
export function mimeTypeOfPath(path: string): string | undefined {
  const name = baseName(path);
  const dot = name.lastIndexOf('.');
  return dot === -1 ? undefined : (mime.getType(name.slice(dot + 1)) ?? undefined);
}

/** What clients send when they do not know a file's type. */
const SAYS_NOTHING =
  /^(?:(?:application|binary)\/octet-stream|application\/(?:unknown|x-download|force-download))\b/i;

/** Whether the type that a client gave a file says more than its extension does. Windows calls every CSV an Excel file. */
export function isInformativeMimeType(claimed: string, name: string): boolean {
  if (claimed === 'application/vnd.ms-excel') return mimeTypeOfPath(name) !== 'text/csv';
  return !SAYS_NOTHING.test(claimed);
}

/** The types that a file's first bytes could mean, the likeliest first. Text has no magic bytes, so it gives none. */
export async function sniffMimeTypes(head: Uint8Array): Promise<string[]> {
  const start = Buffer.from(head.subarray(0, SNIFF_LENGTH));
  if (looksLikeText(start)) return [];
  const { filetypemime } = await import('magic-bytes.js');
  return [...new Set(filetypemime(start))].filter((type) => type.includes('/'));
}

/** Short signatures, such as a bitmap's `BM`, also start ordinary sentences. */
function looksLikeText(start: Buffer): boolean {
  const text = start.toString('utf8');
  return (
    !/[\u0000-\u0008\u000e-\u001a\ufffd](?!$)/.test(text) && !/^(?:%PDF-|%!PS|\{\\rtf|GIF8[79]a)/.test(text)
  );
}

export function charsetOf(mimeType: string): string | undefined {
  return /;\s*charset\s*=\s*"?([^\s";]+)/i.exec(mimeType)?.[1];
}
