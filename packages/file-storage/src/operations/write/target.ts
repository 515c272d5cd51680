import { types } from 'node:util';
import { alreadyExists, versionMismatch } from '../../adapter-kit/conditions.ts';
import { metadataSize } from '../../adapter-kit/metadata-encoding.ts';
import { bareEtag, ETAG } from '../../basics/attributes/etags.ts';
import {
  encodeContentDisposition,
  HEADER,
  HEADER_NAMES,
  MIME_TYPE,
  ONE_LINE,
} from '../../basics/attributes/headers.ts';
import { METADATA } from '../../basics/attributes/metadata.ts';
import { hasCode } from '../../basics/errors/classify.ts';
import { quote } from '../../basics/errors/quote.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import type { FileAttributes, Metadata } from '../../basics/file-record.ts';
import { CALL_RULES, FLAG, POSITIVE_COUNT, type Rules, rule, VISIBILITY } from '../../basics/option-rules.ts';
import type { Capabilities } from '../../contract/capabilities.ts';
import type { TargetRequest } from '../../contract/requests.ts';
import type { Scope } from '../../runtime/scope.ts';
import { unsupported } from '../../runtime/unsupported.ts';
import type { TargetOptions } from './write-options.ts';

/** The end of 2099: later times do not fit every file system. */
const LATEST_TIME = Date.UTC(2100, 0);

export const TARGET_RULES: Rules<TargetOptions> = {
  ...CALL_RULES,
  mimeType: MIME_TYPE,
  cacheControl: HEADER,
  contentDisposition: ONE_LINE,
  contentEncoding: HEADER,
  contentLanguage: HEADER,
  metadata: METADATA,
  lastModified: rule('a Date or epoch milliseconds, from 1970 to 2099', isTime),
  visibility: VISIBILITY,
  directoryVisibility: VISIBILITY,
  ifNotExists: FLAG,
  ifMatch: ETAG,
  chunkSize: POSITIVE_COUNT,
  concurrency: POSITIVE_COUNT,
};

/** Refuses, before any I/O, the options that the store cannot honour. */
export function checkTarget({ capabilities, defaults }: Scope, options: TargetOptions): void {
  const { ifNotExists, ifMatch, metadata } = options;
  if (ifNotExists && ifMatch !== undefined) {
    throw new StorageError('invalid-argument', 'ifNotExists and ifMatch cannot both hold. Give one.');
  }
  if (ifNotExists && !capabilities.writeIfNotExists)
    throw unsupported(capabilities, 'writeIfNotExists', 'ifNotExists');
  if (ifMatch !== undefined && !capabilities.writeIfMatch)
    throw unsupported(capabilities, 'writeIfMatch', 'ifMatch on a write');
  if ((options.visibility ?? defaults.visibility) && capabilities.visibility === 'none')
    throw unsupported(capabilities, 'visibility', 'visibility');
  if (!capabilities.attributes && (hasExtraAttributes(options) || options.lastModified !== undefined)) {
    throw unsupported(capabilities, 'attributes', 'metadata, lastModified or headers other than the type');
  }
  if (metadata) checkMetadataSize(metadata, capabilities.limits.maxMetadataSize);
}

function checkMetadataSize(metadata: Metadata, limit: number): void {
  const lengths = Object.entries(metadata).map(([key, value]) => ({
    key,
    length: key.length + value.length,
  }));
  // Encoding is slow and never makes text shorter, so text that is too long already is not encoded.
  const unencoded = lengths.reduce((sum, { length }) => sum + length, 0);
  const size = unencoded > limit ? unencoded : metadataSize(metadata);
  if (size <= limit) return;
  const { key } = lengths.reduce((longest, entry) => (entry.length > longest.length ? entry : longest));
  throw new StorageError(
    'too-large',
    `The metadata takes at least ${size} bytes once encoded, and the limit is ${limit}. Its longest entry is ${quote(key)}.`,
  );
}

export function hasExtraAttributes(attributes: Partial<FileAttributes>): boolean {
  return (
    HEADER_NAMES.some((name) => attributes[name] !== undefined) ||
    Object.keys(attributes.metadata ?? {}).length > 0
  );
}

export function isConditional(target: Pick<TargetRequest, 'ifMatch' | 'ifNotExists'>): boolean {
  return target.ifNotExists === true || target.ifMatch !== undefined;
}

export function checkSize(capabilities: Capabilities, target: TargetRequest, size: number): void {
  const { limits } = capabilities;
  const conditional = isConditional(target) && limits.maxConditionalWriteSize < limits.maxFileSize;
  const limit = conditional ? limits.maxConditionalWriteSize : limits.maxFileSize;
  if (size <= limit) return;
  if (conditional) throw unsupported(capabilities, 'limits', `a condition on a file of over ${limit} bytes`);
  throw new StorageError(
    'too-large',
    `This storage takes files of at most ${limit} bytes, and this one has at least ${size}.`,
  );
}

/** The options as an adapter takes them. `inherited` has the attributes that they may leave out. */
export function toTargetRequest(
  scope: Scope,
  options: TargetOptions,
  inherited: Partial<FileAttributes> & Pick<FileAttributes, 'mimeType'>,
): TargetRequest {
  const { contentDisposition, lastModified } = options;
  return {
    attributes: {
      mimeType: options.mimeType ?? inherited.mimeType,
      cacheControl: options.cacheControl ?? inherited.cacheControl,
      contentDisposition: contentDisposition
        ? encodeContentDisposition(contentDisposition)
        : inherited.contentDisposition,
      contentEncoding: options.contentEncoding ?? inherited.contentEncoding,
      contentLanguage: options.contentLanguage ?? inherited.contentLanguage,
      metadata: { ...(options.metadata ?? inherited.metadata) },
    },
    lastModifiedMs: lastModified === undefined ? undefined : Math.floor(Number(lastModified)),
    visibility: options.visibility ?? scope.defaults.visibility,
    directoryVisibility: options.directoryVisibility,
    ifNotExists: options.ifNotExists,
    ifMatch: bareEtag(options.ifMatch),
    chunkSize: options.chunkSize ?? scope.defaults.chunkSize,
    concurrency: options.concurrency ?? scope.defaults.concurrency,
  };
}

/** Stores report a failed condition with different codes. This gives users the same code on every store. */
export function explainCondition(target: TargetRequest, error: unknown): unknown {
  if (target.ifNotExists && hasCode(error, 'precondition-failed')) return alreadyExists(error.cause);
  if (target.ifMatch !== undefined && hasCode(error, 'not-found')) return versionMismatch(error.cause);
  return error;
}

function isTime(value: unknown): boolean {
  const time = types.isDate(value) ? value.getTime() : value;
  return typeof time === 'number' && time >= 0 && time < LATEST_TIME;
}
