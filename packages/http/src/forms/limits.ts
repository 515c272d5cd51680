import type { Rule, Rules } from '@larder/file-storage/adapter';
import { FormError } from './form-error.ts';

/** A value at a limit passes. `Infinity` lifts a limit. */
export interface FileLimits {
  /** The bytes of one file. The default is 100 MiB. */
  readonly maxFileSize?: number;
  /** The default is 20. A file input that is left empty does not count. */
  readonly maxFiles?: number;
}

export interface FormLimits extends FileLimits {
  /** The fields that are not files. The default is 100. */
  readonly maxFields?: number;
  /** The bytes of one field's value. The default is 100 KiB. */
  readonly maxFieldSize?: number;
  /** Files, fields and empty file inputs together. The default is `maxFiles` + `maxFields` + 100. */
  readonly maxParts?: number;
}

export type Limits = Required<FormLimits>;

/** busboy's limit on the headers of one part, which cannot be set. */
const MAX_HEADER_SIZE = 16 * 1024;
/** More than a boundary and its line breaks take. */
const BOUNDARY_SIZE = 256;
/** The most that a part takes beside its contents. */
export const PART_OVERHEAD: number = MAX_HEADER_SIZE + BOUNDARY_SIZE;

const LIMIT: Rule = {
  expected: 'a whole number, 0 or more, or Infinity',
  accepts: (value) => value === Infinity || (Number.isSafeInteger(value) && (value as number) >= 0),
};

export const FILE_LIMIT_RULES: Rules<FileLimits> = { maxFileSize: LIMIT, maxFiles: LIMIT };
export const FORM_LIMIT_RULES: Rules<FormLimits> = {
  ...FILE_LIMIT_RULES,
  maxFields: LIMIT,
  maxFieldSize: LIMIT,
  maxParts: LIMIT,
};

export function withDefaults({
  maxFileSize = 100 * 1024 * 1024,
  maxFiles = 20,
  maxFields = 100,
  maxFieldSize = 100 * 1024,
  maxParts = maxFiles + maxFields + 100,
}: FormLimits): Limits {
  return { maxFileSize, maxFiles, maxFields, maxFieldSize, maxParts };
}

/** No form within the limits is longer. */
export function maxBodySize({ maxFiles, maxFileSize, maxFields, maxFieldSize, maxParts }: Limits): number {
  const total = (count: number, size: number) => (count === 0 || size === 0 ? 0 : count * size);
  const framing = total(maxParts + 1, PART_OVERHEAD);
  return total(maxFiles, maxFileSize) + total(maxFields, maxFieldSize) + framing;
}

export function tooMany(things: string, limit: number, option: keyof Limits): FormError {
  return new FormError(413, `The form has too many ${things}. The limit is ${limit} (${option}).`);
}

export function tooLarge(subject: string, limit: number, setBy: string): FormError {
  return new FormError(413, `${subject} is larger than the limit of ${limit} bytes (${setBy}).`);
}
