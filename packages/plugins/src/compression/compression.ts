import { StorageError, type StoragePlugin } from '@larder/file-storage';
import {
  type Call,
  type FileRecord,
  mustBe,
  type Rules,
  type WriteRequest,
} from '@larder/file-storage/adapter';
import { combine, noDirectReads } from '../layers/adapter-changes.ts';
import { layer, requireMetadata } from '../layers/layer.ts';
import { BYTE_COUNT, badSetting, checkPlugin, wholeNumber } from '../layers/settings.ts';
import { listWithStats } from '../storing/listed-sizes.ts';
import { MarkedWriter } from '../storing/marked-writer.ts';
import { StoredRecords } from '../storing/stored-records.ts';
import { CODECS, type CompressionAlgorithm } from './codecs.ts';
import { formatMark, LONGEST_MARK, MARK_KEY, parseMark } from './mark.ts';
import { inflatingRead } from './read.ts';
import { signed } from './signatures.ts';
import { Transcoding } from './transcode.ts';

export interface CompressionOptions {
  /** For new files: a read uses whichever its file was written with. The default is `gzip`. */
  readonly algorithm?: CompressionAlgorithm;
  /** From 0 to 9, or to 11 for brotli. The default is 6, or 4 for brotli. */
  readonly level?: number;
  /** The largest file that is inflated, and so the largest that is written. A larger one is `too-large`. */
  readonly maxBytes?: number;
}

const RULES: Rules<CompressionOptions> = {
  algorithm: mustBe.oneOf(...Object.keys(CODECS)),
  level: wholeNumber(0, 11),
  maxBytes: BYTE_COUNT,
};

/** Fewer parts than the 10,000 that S3 allows, with room for bytes that grow when compressed. */
const MOST_PARTS = 9000;
const SMALLEST_DEFAULT_PART = 4 * 1024 * 1024;

/** Compresses what is written and inflates what is read. Sizes are those of the plain bytes. Other files still read. */
export function compression(options: CompressionOptions = {}): StoragePlugin {
  checkPlugin('compression', options, RULES);
  const { algorithm = 'gzip', maxBytes = Infinity } = options;
  const { compressor, defaultLevel, highestLevel } = CODECS[algorithm];
  const { level = defaultLevel } = options;
  if (level > highestLevel)
    throw badSetting('compression', `level must be from 0 to ${highestLevel} for ${algorithm}, not ${level}`);

  return layer('compression', (inner) => {
    requireMetadata('compression', inner);
    const records = new StoredRecords(inner, MARK_KEY);
    const writer = new MarkedWriter(inner, records);
    const toVisible = (stored: FileRecord): FileRecord =>
      records.toVisible(stored, parseMark(records.markOf(stored))?.size);

    async function stat(path: string, call: Call): Promise<FileRecord | undefined> {
      const stored = await inner.stat(path, call);
      return stored && toVisible(stored);
    }

    async function write(path: string, request: WriteRequest, call: Call): Promise<FileRecord> {
      const isCopy = !request.checkOtherPath;
      if (isCopy && Object.hasOwn(request.attributes.metadata, MARK_KEY)) throw alreadyCompressed();
      const body = new Transcoding(request.body, () => compressor(level), call);
      const size = ArrayBuffer.isView(request.body) ? request.body.length : request.size;
      const mark = (): string => formatMark({ algorithm, size: size ?? body.bytesIn });
      const compressed = compressedRequest(request, body, algorithm);
      return toVisible(await writer.write(path, compressed, size === undefined ? mark : mark(), call));
    }

    const limits = {
      maxMetadataSize: records.metadataLimitWith(LONGEST_MARK),
      maxFileSize: Math.min(inner.capabilities.limits.maxFileSize, maxBytes),
    };
    return combine(noDirectReads('compression'), records.transfers(), {
      write,
      stat,
      read: inflatingRead(inner, records, maxBytes),
      list: listWithStats(inner, stat),
      capabilities: { limits, transformsBytes: true },
    });
  });
}

function compressedRequest(
  request: WriteRequest,
  body: Transcoding,
  algorithm: CompressionAlgorithm,
): WriteRequest {
  // The adapter no longer knows the size, from which it would choose parts large enough.
  const neededPart = Math.ceil((request.size ?? 0) / MOST_PARTS);
  const isTooSmall = neededPart > (request.chunkSize ?? SMALLEST_DEFAULT_PART);
  return {
    ...request,
    body: signed(body, algorithm),
    size: undefined,
    chunkSize: isTooSmall ? neededPart : request.chunkSize,
    onProgress: (stored) =>
      request.onProgress?.(Math.floor(body.bytesIn * Math.min(1, stored / (body.bytesOut || 1)))),
  };
}

function alreadyCompressed(): StorageError {
  return new StorageError(
    'invalid-argument',
    'It is compressed already. Copy it between two storages that both have compression(), or that both lack it.',
  );
}
