import { createHash, randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { StorageError } from '@larder/file-storage';
import {
  type CopyRequest,
  type FileAttributes,
  type FileRecord,
  isPluginMark,
  type Metadata,
  mimeTypeOfPath,
  type TargetRequest,
  UNKNOWN_MIME_TYPE,
} from '@larder/file-storage/adapter';
import type { FileMetadata, PutOptions } from '../types.ts';

/** The metadata entry that holds what a driver has no field for. Azure refuses a `-` in a key, and Ceph changes a `_`. */
const NOTE_KEY = 'larderdriver';
const VERSION_1_KEY = 'larder-driver';

/** Stored as JSON in ASCII. Version 1 has no `mimeType` and no `marks`. */
interface Note extends Omit<FileAttributes, 'metadata'> {
  readonly v: 1 | 2;
  /** New for each write, so that two of one size in one clock tick have different etags. */
  readonly id: string;
  readonly lastModifiedMs?: number;
  /** The plugins' metadata entries, whose keys have hyphens too. */
  readonly marks?: Metadata;
}

export function toPutOptions({ attributes, lastModifiedMs }: TargetRequest): PutOptions {
  const { metadata, ...headers } = attributes;
  const entries = Object.entries(metadata);
  const [reserved] = entries.find(([key]) => [NOTE_KEY, VERSION_1_KEY].includes(key.toLowerCase())) ?? [];
  if (reserved) {
    throw new StorageError('invalid-argument', `The metadata key "${reserved}" is reserved. Choose another.`);
  }
  const marks = entries.filter(([key]) => isPluginMark(key));
  const note: Note = {
    v: 2,
    id: randomUUID(),
    lastModifiedMs,
    ...headers,
    marks: marks.length > 0 ? Object.fromEntries(marks) : undefined,
  };
  return {
    type: headers.mimeType,
    cacheControl: headers.cacheControl,
    metadata: {
      ...Object.fromEntries(entries.filter(([key]) => !isPluginMark(key))),
      [NOTE_KEY]: asciiJson(note),
    },
    lastModified: lastModifiedMs === undefined ? undefined : new Date(lastModifiedMs),
  };
}

export function toRecord(path: string, file: FileMetadata): FileRecord {
  const { [NOTE_KEY]: _note, [VERSION_1_KEY]: _oldNote, ...metadata } = file.metadata ?? {};
  const { id, lastModifiedMs, mimeType, marks, ...headers } = readNote(file);
  const { cacheControl, contentDisposition, contentEncoding, contentLanguage } = headers;
  const time = Math.floor(Number(file.lastModified));
  return {
    path,
    size: file.size,
    lastModifiedMs: lastModifiedMs ?? time,
    etag: createHash('sha256')
      .update(`${file.size} ${id ?? time}`)
      .digest('hex')
      .slice(0, 32),
    mimeType: file.type || (mimeType ?? mimeTypeOfPath(path) ?? UNKNOWN_MIME_TYPE),
    cacheControl,
    contentDisposition,
    contentEncoding,
    contentLanguage,
    metadata: { ...metadata, ...marks },
  };
}

/** Whether the driver's own `copy` or `move`, which take no options, give what is asked for. */
export function isPlainCopy(
  file: FileMetadata,
  { source, attributes, lastModifiedMs }: CopyRequest,
): boolean {
  const names = Object.keys(attributes) as (keyof FileAttributes)[];
  return (
    lastModifiedMs === readNote(file).lastModifiedMs &&
    names.every((name) => isDeepStrictEqual(source[name], attributes[name]))
  );
}

export function hasMetadata(file: Pick<FileMetadata, 'metadata'> | undefined): boolean {
  return Object.keys(file?.metadata ?? {}).length > 0;
}

/** A driver that drops metadata must not do so in silence. */
export function checkKept(file: FileMetadata, { attributes, lastModifiedMs }: TargetRequest): void {
  const { mimeType: _, metadata, ...headers } = attributes;
  const extras = [...Object.values(metadata), ...Object.values(headers), lastModifiedMs];
  if (hasMetadata(file) || extras.every((extra) => extra === undefined)) return;
  throw new StorageError(
    'unsupported',
    'The driver stored the file without its metadata. Make it keep that, or set its capabilities.metadata to false.',
  );
}

/** A file that was stored without Larder has none. */
function readNote({ metadata }: FileMetadata): Partial<Note> {
  try {
    const note: Partial<Note> = JSON.parse(metadata?.[NOTE_KEY] ?? metadata?.[VERSION_1_KEY] ?? '{}');
    return note.v === 1 || note.v === 2 ? note : {};
  } catch {
    return {};
  }
}

/** A cloud's driver sends the text in a header. */
function asciiJson(note: Note): string {
  return JSON.stringify(note).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
