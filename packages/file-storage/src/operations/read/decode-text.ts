import { charsetOf } from '../../basics/attributes/mime-types.ts';
import { quote } from '../../basics/errors/quote.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import { type Rule, rule } from '../../basics/option-rules.ts';

export interface TextClues {
  readonly encoding: string | undefined;
  readonly mimeType: string;
  /** Only the start of a file can have a byte-order mark. */
  readonly atStart: boolean;
}

const BYTE_ORDER_MARKS: readonly (readonly [encoding: string, mark: readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const SAMPLE_LENGTH = 512;

export const ENCODING: Rule = rule(
  'the name of an encoding, such as "utf-8" or "windows-1252"',
  (value) => typeof value === 'string' && decoderFor(value, true) !== undefined,
);

/** Follows the option, else a byte-order mark, else the type's charset, else UTF-8. It never puts U+FFFD for bad bytes. */
export function decodeText(bytes: Uint8Array, { encoding, mimeType, atStart }: TextClues): string {
  const marked = atStart
    ? BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))
    : undefined;
  // "utf-16" leaves the order of the bytes to the mark.
  const asked = /^utf-?16$/i.test(encoding ?? '') && marked?.[0] === 'utf-16be' ? undefined : encoding;
  const label = asked ?? marked?.[0] ?? charsetOf(mimeType);
  if (label === undefined && looksWide(bytes)) {
    throw undecodable('It looks like UTF-16 or UTF-32 with no byte-order mark.');
  }
  const decoder = decoderFor(label ?? 'utf-8', atStart);
  if (!decoder) throw undecodable(`Its encoding is ${quote(label)}, which this runtime cannot decode.`);
  try {
    // Some versions of Node decode Windows-1252 as Latin-1 unless they stream.
    if (decoder.encoding !== 'utf-8') return decoder.decode(bytes, { stream: true }) + decoder.decode();
    return decoder.decode(bytes);
  } catch (cause) {
    throw undecodable(`Its bytes are not valid ${decoder.encoding.toUpperCase()}.`, cause);
  }
}

function decoderFor(label: string, dropMark: boolean): TextDecoder | undefined {
  try {
    return new TextDecoder(label.replace(/^utf16/i, 'utf-16'), { fatal: true, ignoreBOM: !dropMark });
  } catch {
    return undefined;
  }
}

/** In UTF-16, the alphabets from Latin to Arabic have a byte of 0 to 6 beside each letter, which is valid UTF-8 too. */
function looksWide(bytes: Uint8Array): boolean {
  if (bytes.length < 4 || bytes.length % 2 !== 0) return false;
  const pairs = Math.min(bytes.length, SAMPLE_LENGTH) / 2;
  let [even, odd] = [0, 0];
  for (let pair = 0; pair < pairs; pair += 1) {
    if ((bytes[2 * pair] as number) <= 6) even += 1;
    if ((bytes[2 * pair + 1] as number) <= 6) odd += 1;
  }
  return Math.max(even, odd) > 0.6 * pairs && Math.min(even, odd) <= 0.6 * pairs;
}

function undecodable(reason: string, cause?: unknown): StorageError {
  return new StorageError('invalid-argument', `${reason} Give the encoding option, or read it as bytes.`, {
    cause,
  });
}
