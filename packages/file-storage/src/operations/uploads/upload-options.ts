import type { CallOptions } from '../../basics/call-options.ts';
import { CALL_RULES, COUNT, FUNCTION, POSITIVE_COUNT, type Rules } from '../../basics/option-rules.ts';
import { EXPIRY_RULES, type Expiry } from '../urls/expiry.ts';
import { TARGET_RULES } from '../write/target.ts';
import type { TargetOptions, WriteProgress } from '../write/write-options.ts';

/** The options of a write, whose conditions are checked when the upload is completed. */
export interface CreateUploadOptions extends Omit<TargetOptions, 'chunkSize' | 'concurrency'> {
  /** The default is the extension's. */
  readonly mimeType?: string;
  /** The length in bytes. With it, every part is held to its exact size, and a missing last part is noticed. */
  readonly size?: number;
  /** The most bytes that the file may have. A part that would pass it is `too-large`. */
  readonly maxSize?: number;
  /** The size of a part in bytes, or the nearest that the store allows. The default is the storage's `chunkSize`, or 8 MiB. */
  readonly partSize?: number;
  /** Seconds, or text such as `'12h'`. The default is seven days, and the most is a year. */
  readonly expiresIn?: number | string;
  /** A Date or epoch milliseconds. */
  readonly expiresAt?: Date | number;
}

export interface PreparePartOptions extends CallOptions, Expiry {
  /** The length of the part. The default is the one that its number implies, or else `partSize`. */
  readonly size?: number;
}

export interface SendOptions extends CallOptions {
  /** The most parts in flight. The default is the storage's `concurrency`, or 6. */
  readonly concurrency?: number;
  /** The totals count the parts that were there already. The last comes once the file is in place. */
  readonly onProgress?: (progress: WriteProgress) => void;
}

const { chunkSize: _chunkSize, concurrency: _concurrency, ...FILE_RULES } = TARGET_RULES;

export const CREATE_RULES: Rules<CreateUploadOptions> = {
  ...FILE_RULES,
  ...EXPIRY_RULES,
  size: COUNT,
  maxSize: COUNT,
  partSize: POSITIVE_COUNT,
};
export const PREPARE_RULES: Rules<PreparePartOptions> = { ...CALL_RULES, ...EXPIRY_RULES, size: COUNT };
export const SEND_RULES: Rules<SendOptions> = {
  ...CALL_RULES,
  concurrency: POSITIVE_COUNT,
  onProgress: FUNCTION,
};
