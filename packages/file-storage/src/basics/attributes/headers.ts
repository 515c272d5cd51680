import { quote } from '../errors/quote.ts';
import { StorageError } from '../errors/storage-error.ts';
import { type Rule, rule } from '../option-rules.ts';

/** The headers that a file keeps besides its type. */
export const HEADER_NAMES = [
  'cacheControl',
  'contentDisposition',
  'contentEncoding',
  'contentLanguage',
] as const;

const LONGEST = 4096;
const PRINTABLE = /^[!-~](?:[ -~]*[!-~])?$/;
const MEDIA_TYPE = /^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+ *(?:;.*)?$/;
const LAST_FILE_NAME = /^([ -~]*?); *filename=(?:"(.*)"|([^;"]*))$/i;

function isHeaderValue(value: unknown): value is string {
  return typeof value === 'string' && value.length <= LONGEST && PRINTABLE.test(value);
}

function isOneLine(value: unknown): value is string {
  return (
    typeof value === 'string' &&
    value !== '' &&
    value.length <= LONGEST &&
    !/[\p{Cc}\p{Cs}\u2028\u2029]/u.test(value)
  );
}

export const HEADER: Rule = rule(
  `one line of up to ${LONGEST} printable ASCII characters, with no space at either end`,
  isHeaderValue,
);
export const MIME_TYPE: Rule = rule(
  'a media type such as "text/plain"',
  (value) => isHeaderValue(value) && MEDIA_TYPE.test(value),
);
export const ONE_LINE: Rule = rule(`one line of up to ${LONGEST} characters`, isOneLine);

/** A Content-Disposition in ASCII alone: a quoted fallback, and the RFC 8187 form where the name needs it. */
export function formatContentDisposition(type: string, fileName: string): string {
  const fallback = fileName.replace(/[^ -~]|["\\%]/gu, '_');
  if (fallback === fileName) return `${type}; filename="${fileName}"`;
  const encoded = encodeURIComponent(fileName.toWellFormed()).replace(
    /['()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return `${type}; filename="${fallback}"; filename*=UTF-8''${encoded}`;
}

/** Leaves a header in ASCII as it is, and encodes the file name of any other. */
export function encodeContentDisposition(header: string): string {
  if (HEADER.accepts(header)) return header;
  const [, type, quoted, bare] = (header.length <= LONGEST && LAST_FILE_NAME.exec(header)) || [];
  const encoded = type && formatContentDisposition(type, quoted?.replace(/\\(["\\])/g, '$1') ?? bare ?? '');
  if (isHeaderValue(encoded)) return encoded;
  throw new StorageError(
    'invalid-argument',
    `contentDisposition must be printable ASCII but for a final filename, and at most ${LONGEST} bytes once encoded, not ${quote(header)}.`,
  );
}
