/** The record of a resumable upload, which the store itself keeps as JSON. This is a stored format. */
import { StorageError } from '../../basics/errors/storage-error.ts';
import type { FileRecord } from '../../basics/file-record.ts';
import { isCount, isObject } from '../../basics/option-rules.ts';
import type { TargetRequest } from '../../contract/requests.ts';

const VERSION = 1;

export interface UploadRecord {
  /** The prefix of the scope that made the upload. */
  readonly scope: string;
  /** The path of the file, from the adapter's root. */
  readonly key: string;
  readonly size?: number;
  readonly maxSize?: number;
  readonly partSize: number;
  readonly target: Pick<
    TargetRequest,
    'attributes' | 'lastModifiedMs' | 'visibility' | 'directoryVisibility' | 'ifNotExists' | 'ifMatch'
  >;
  /** The adapter's name for the upload, if the store keeps the parts itself. */
  readonly handle?: string;
  /** What the upload stored, once it is complete. */
  readonly file?: FileRecord;
}

export function formatRecord(record: UploadRecord): Uint8Array {
  return Buffer.from(JSON.stringify({ version: VERSION, ...record }));
}

export function parseRecord(bytes: Uint8Array): UploadRecord {
  const { version, ...record } = parseObject(bytes);
  if (isCount(version, VERSION + 1))
    throw new StorageError(
      'unsupported',
      'A newer version of Larder began the upload. Upgrade to resume it.',
    );
  if (version === VERSION && isRecord(record)) return record;
  throw new StorageError(
    'integrity',
    'The record of the upload is damaged, or a storage with other plugins wrote it.',
  );
}

function parseObject(bytes: Uint8Array): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(new TextDecoder().decode(bytes));
    return isObject(value) ? value : {};
  } catch {
    return {};
  }
}

function isRecord(value: object): value is UploadRecord {
  const {
    scope,
    key,
    size = 0,
    maxSize = 0,
    partSize,
    target,
    handle = '',
    file,
  } = value as Record<string, unknown>;
  return (
    typeof scope === 'string' &&
    typeof key === 'string' &&
    key.startsWith(scope) &&
    isCount(size) &&
    isCount(maxSize) &&
    isCount(partSize, 1) &&
    typeof handle === 'string' &&
    isObject(target) &&
    hasAttributes(target.attributes) &&
    (file === undefined || (hasAttributes(file) && typeof file.path === 'string' && isCount(file.size)))
  );
}

function hasAttributes(value: unknown): value is Record<string, unknown> {
  return isObject(value) && typeof value.mimeType === 'string' && isObject(value.metadata);
}
