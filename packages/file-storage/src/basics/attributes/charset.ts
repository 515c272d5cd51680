import { isAscii, isUtf8 } from 'node:buffer';
import { charsetOf } from './mime-types.ts';

export const UTF8_PARAMETER = '; charset=utf-8';

const TEXT = /^(?:text\/[\w.+-]+|application\/(?:javascript|json|[\w.-]+\+json))(?:;[^,]*)?$/i;
const MAY_NAME_ITS_ENCODING = /^text\/(?:html|css|xml)\b/i;
const NAMES_AN_ENCODING = /charset\s*=|@charset\b|<\?xml[^>]*encoding/i;
/** Browsers look this far for a `<meta charset>`. */
const DECLARATION_LENGTH = 1024;
const LONGEST_SAMPLE = 1024 * 1024;
/** When this much of a longer file is ASCII, the rest is taken for UTF-8, as `readToString` takes it. */
const CONVINCING_SAMPLE = 16 * 1024;

/** Whether a type is one of text and names no charset, so that a browser would have to guess one. */
export function lacksCharset(mimeType: string): boolean {
  return TEXT.test(mimeType) && charsetOf(mimeType) === undefined;
}

/**
 * The Content-Type to give a browser: `mimeType`, with `charset=utf-8` added if the file is UTF-8 text that the
 * browser could misread. `start` is the file's first bytes, and `size` its length if that is known. Plain ASCII, text
 * in another encoding, and a page that names its own encoding keep their type as it is.
 */
export function withCharset(mimeType: string, start: Uint8Array, size?: number): string {
  if (!lacksCharset(mimeType)) return mimeType;
  const sample = start.subarray(0, LONGEST_SAMPLE);
  const isWhole = sample.length === size;
  const isUtf8Text = isAscii(sample)
    ? !isWhole && sample.length >= CONVINCING_SAMPLE
    : isUtf8(sample) || (!isWhole && isUtf8(withoutLastCharacter(sample)));
  return isUtf8Text && !namesItsEncoding(mimeType, sample) ? mimeType + UTF8_PARAMETER : mimeType;
}

/** A sample may end in the middle of a character, whose first byte is among its last three. */
function withoutLastCharacter(sample: Uint8Array): Uint8Array {
  const tail = sample.subarray(-3);
  const lead = tail.findLastIndex((byte) => byte >= 0xc0);
  return lead === -1 ? sample : sample.subarray(0, lead - tail.length);
}

function namesItsEncoding(mimeType: string, sample: Uint8Array): boolean {
  if (!MAY_NAME_ITS_ENCODING.test(mimeType)) return false;
  return NAMES_AN_ENCODING.test(Buffer.from(sample.subarray(0, DECLARATION_LENGTH)).toString('latin1'));
}
