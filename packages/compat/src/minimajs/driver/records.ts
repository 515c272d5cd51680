import { createHash, randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { StorageError } from '@larder/file-storage';
import {
  type CopyRequest,
  type FileAttributes,
  type FileRecord,
  mimeTypeOfPath,
  type TargetRequest,
  UNKNOWN_MIME_TYPE,
} from '@larder/file-storage/adapter';
import type { FileMetadata, PutOptions } from '../types.ts';

/** The metadata entry that holds what a driver has no field for. */
const NOTE_KEY = 'larder-driver';

/** Stored as JSON. */
interface Note extends Omit<FileAttributes, 'mimeType' | 'metadata'> {
  readonly v: 1;
  /** New for each write, so that two of one size in one clock tick have different etags. */
  readonly id: string;
  readonly lastModifiedMs?: number;
}

export function toPutOptions({ attributes, lastModifiedMs }: TargetRequest): PutOptions {
  const { mimeType, metadata, ...headers } = attributes;
  if (Object.hasOwn(metadata, NOTE_KEY)) {
    throw new StorageError('invalid-argument', `The metadata key "${NOTE_KEY}" is reserved. Choose another.`);
  }
  const note: Note = { v: 1, id: randomUUID(), lastModifiedMs, ...headers };
  return {
    type: mimeType,
    metadata: { ...metadata, [NOTE_KEY]: JSON.stringify(note) },
    lastModified: lastModifiedMs === undefined ? undefined : new Date(lastModifiedMs),
  };
}

export function toRecord(path: string, file: FileMetadata): FileRecord {
  const { [NOTE_KEY]: text, ...metadata } = file.metadata ?? {};
  const { id, lastModifiedMs, cacheControl, contentDisposition, contentEncoding, contentLanguage } =
    readNote(text);
  const time = Math.floor(Number(file.lastModified));
  return {
    path,
    size: file.size,
    lastModifiedMs: lastModifiedMs ?? time,
    etag: createHash('sha256')
      .update(`${file.size} ${id ?? time}`)
      .digest('hex')
      .slice(0, 32),
    mimeType: file.type || (mimeTypeOfPath(path) ?? UNKNOWN_MIME_TYPE),
    cacheControl,
    contentDisposition,
    contentEncoding,
    contentLanguage,
    metadata,
  };
}

/** Whether the driver's own `copy` or `move`, which take no options, give what is asked for. */
export function isPlainCopy(
  file: FileMetadata,
  { source, attributes, lastModifiedMs }: CopyRequest,
): boolean {
  const names = Object.keys(attributes) as (keyof FileAttributes)[];
  return (
    lastModifiedMs === readNote(file.metadata?.[NOTE_KEY]).lastModifiedMs &&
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
function readNote(text: string | undefined): Partial<Note> {
  try {
    const note: Partial<Note> = JSON.parse(text ?? '{}');
    return note.v === 1 ? note : {};
  } catch {
    return {};
  }
}
