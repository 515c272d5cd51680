/**
 * How metadata is kept by stores that have only case-blind ASCII headers. This is a stored format.
 *
 * - A key of lower-case letters, digits, `_` and `-` that starts with a letter is stored as it is. Any other is
 *   `lk_` and its UTF-8, with each byte but `a-z0-9` as `_` and two hex digits.
 *   Where keys must be identifiers, `constructor`, `prototype` and a key with `-` are escaped too.
 * - A value of printable ASCII that a header carries unchanged is stored as it is. Any other is `larder64:` and
 *   its UTF-8 in base64.
 * - `larder_mtime` holds a given `lastModified`, in epoch milliseconds.
 * - `larder_write` holds a random id of the write that made the file, where a retry has to recognise its own work.
 * - Where a name cannot hold `_`, a key with one is escaped too, and all of the above are spelt with `-` instead.
 */
import { randomBytes } from 'node:crypto';
import type { Metadata } from '../basics/file-record.ts';

const KEY_MARK = 'lk_';
const VALUE_MARK = 'larder64:';
const TIME_KEY = 'larder_mtime';
const WRITE_KEY = 'larder_write';

const PLAIN_KEY = /^[a-z][a-z0-9_-]*$/;
/** Our own names, and the one by which Azure knows a directory. */
const TAKEN_KEY = /^(?:lk[_-]|larder_|larder-(?:mtime|write)$|hdi_isfolder$)/;
const PLAIN_VALUE = /^[!-~]+(?: [!-~]+)*$/;
/** A hyphen is in no identifier, and Azure's client fails on a listing that has one of these two names. */
const NO_IDENTIFIER = /-|^(?:constructor|prototype)$/;
/** Our own mark, RFC 2047's, which S3 decodes, and a placeholder that Google's client fills in. */
const TAKEN_VALUE = /^larder64:|=\?|\{\{projectId\}\}/;

export interface MetadataEncoding {
  readonly lastModifiedMs?: number;
  /** From `newWriteId`. */
  readonly writeId?: string;
  /** Keys must be identifiers, as on Azure, so that one with a hyphen is escaped too. */
  readonly identifiers?: boolean;
  /** Keys must have no underscore, which Ceph changes and nginx drops. Not together with `identifiers`. */
  readonly hyphens?: boolean;
  /**
   * The stored entries of a copy's source, from the same kind of store. Each one whose key and value the copy keeps
   * is written exactly as it was, so that the tool that stored it can still read it.
   */
  readonly source?: Readonly<Record<string, unknown>>;
}

export interface DecodedMetadata {
  readonly metadata: Metadata;
  readonly lastModifiedMs?: number;
  readonly writeId?: string;
}

/** Tells one write from all others, even of the same bytes. With the time and full metadata, it fits S3's 2,048. */
export function newWriteId(): string {
  return randomBytes(8).toString('base64url');
}

export function encodeMetadata(metadata: Metadata, encoding: MetadataEncoding = {}): Record<string, string> {
  const kept = encoding.source && keptEntries(metadata, encoding.source);
  const stored: Record<string, string> = kept ? Object.fromEntries(kept.values()) : {};
  for (const [key, value] of Object.entries(metadata)) {
    if (!kept?.has(key)) stored[encodeKey(key, encoding)] = encodeValue(value);
  }
  const { lastModifiedMs, writeId } = encoding;
  if (lastModifiedMs !== undefined) stored[spell(TIME_KEY, encoding)] = String(lastModifiedMs);
  if (writeId !== undefined) stored[spell(WRITE_KEY, encoding)] = writeId;
  return stored;
}

/** What another tool wrote comes back as it is, even if it looks like our encoding. */
export function decodeMetadata(stored: Readonly<Record<string, unknown>> | undefined): DecodedMetadata {
  const entries: [string, string][] = [];
  let lastModifiedMs: number | undefined;
  let writeId: string | undefined;
  for (const [key, raw] of Object.entries(stored ?? {})) {
    if (raw === undefined || raw === null) continue;
    const value = String(raw);
    const name = key.toLowerCase().replace('-', '_');
    if (name === TIME_KEY && /^-?\d{1,15}$/.test(value)) lastModifiedMs = Number(value);
    else if (name === WRITE_KEY) writeId = value;
    else entries.push([decodeKey(key), decodeValue(value)]);
  }
  return { metadata: Object.fromEntries(entries), lastModifiedMs, ...(writeId && { writeId }) };
}

/** The room that metadata takes in the longest encoding, so that what fits one store fits all. */
export function metadataSize(metadata: Metadata): number {
  let size = 0;
  for (const [key, value] of Object.entries(metadata))
    size += encodeKey(key, { identifiers: true, hyphens: true }).length + encodeValue(value).length;
  return size;
}

/** The source's stored entries that `metadata` leaves unchanged, by their decoded keys. */
function keptEntries(metadata: Metadata, source: object): Map<string, [string, string]> {
  const kept = new Map<string, [string, string]>();
  for (const [name, raw] of Object.entries(source)) {
    const [key, value] = Object.entries(decodeMetadata({ [name]: raw }).metadata)[0] ?? [];
    const lower = name.toLowerCase();
    // A store that ignores case would take a kept `Owner` and a new `owner` for one entry.
    const clashes = Object.hasOwn(metadata, lower) && !Object.hasOwn(source, lower);
    if (key !== undefined && metadata[key] === value && !clashes) kept.set(key, [name, String(raw)]);
  }
  return kept;
}

function encodeKey(key: string, encoding: MetadataEncoding): string {
  const fits = !(encoding.identifiers && NO_IDENTIFIER.test(key)) && !(encoding.hyphens && key.includes('_'));
  if (fits && PLAIN_KEY.test(key) && !TAKEN_KEY.test(key)) return key;
  const hex = (character: string): string => Buffer.from(character).toString('hex').replace(/../g, '_$&');
  return spell(KEY_MARK + key.replace(/[^a-z0-9]/gu, hex), encoding);
}

function spell(name: string, { hyphens }: MetadataEncoding): string {
  return hyphens ? name.replaceAll('_', '-') : name;
}

function decodeKey(stored: string): string {
  const lower = stored.toLowerCase();
  if (!/^lk[_-]/.test(lower)) return stored;
  const key = lower
    .replaceAll('-', '_')
    .slice(KEY_MARK.length)
    .replace(/(?:_[0-9a-f]{2})+/g, (run) => Buffer.from(run.replaceAll('_', ''), 'hex').toString());
  return key !== '' && encodeKey(key, { identifiers: true, hyphens: lower[2] === '-' }) === lower
    ? key
    : stored;
}

function encodeValue(value: string): string {
  if (PLAIN_VALUE.test(value) && !TAKEN_VALUE.test(value)) return value;
  return VALUE_MARK + Buffer.from(value).toString('base64');
}

function decodeValue(stored: string): string {
  if (!stored.startsWith(VALUE_MARK)) return stored;
  const value = Buffer.from(stored.slice(VALUE_MARK.length), 'base64').toString();
  return encodeValue(value) === stored ? value : stored;
}
