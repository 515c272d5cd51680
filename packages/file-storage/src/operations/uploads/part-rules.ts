import { invalidArgument } from '../../basics/errors/refusals.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import { isCount, isObject } from '../../basics/option-rules.ts';
import type { UploadPart } from '../../contract/native-uploads.ts';
import type { Scope } from '../../runtime/scope.ts';
import { checkSize } from '../write/target.ts';
import type { UploadRecord } from './record.ts';

/** A part as a caller names it to `complete`. What it says of the size and the tag must be true of the stored part. */
export type ExpectedPart = Pick<UploadPart, 'number'> & Partial<UploadPart>;

export function checkTotalSize(
  scope: Scope,
  record: Pick<UploadRecord, 'maxSize' | 'target'>,
  size: number,
): void {
  const { maxSize = Infinity, target } = record;
  if (size > maxSize)
    throw new StorageError(
      'too-large',
      `The upload may have at most ${maxSize} bytes, and this makes it ${size}.`,
    );
  checkSize(scope.capabilities, target, size);
}

/** Which parts an upload takes, and when they make a whole file. */
export class PartRules {
  readonly #scope: Scope;
  readonly #record: UploadRecord;
  readonly #lastNumber: number;

  constructor(scope: Scope, record: UploadRecord, maxParts: number) {
    this.#scope = scope;
    this.#record = record;
    this.#lastNumber = record.size === undefined ? maxParts : Math.ceil(record.size / record.partSize);
  }

  checkNumber(number: unknown): void {
    if (this.#lastNumber === 0) throw refusal('The file is empty, so it has no parts. Call complete.');
    if (!isCount(number, 1) || number > this.#lastNumber)
      throw invalidArgument('The number of a part', `a whole number from 1 to ${this.#lastNumber}`, number);
  }

  /** Known only if the size of the file is. */
  sizeOf(number: number, total: number | undefined = this.#record.size): number | undefined {
    const { partSize } = this.#record;
    return total === undefined ? undefined : Math.min(partSize, total - (number - 1) * partSize);
  }

  /** For a part of which `length` bytes have arrived, and more may follow. */
  checkSoFar(number: number, length: number): void {
    const { partSize } = this.#record;
    const most = this.sizeOf(number) ?? partSize;
    if (length > most) throw refusal(`Part ${number} has more than the ${most} bytes that it may have.`);
    checkTotalSize(this.#scope, this.#record, (number - 1) * partSize + length);
  }

  checkWhole(number: number, length: number): void {
    this.checkSoFar(number, length);
    const size = this.sizeOf(number);
    if (size !== undefined && length !== size)
      throw refusal(`Part ${number} must have ${size} bytes, not ${length}.`);
    if (length === 0) throw refusal(`Part ${number} is empty.`);
  }

  /** A client that sends a part straight to the store may send any number of bytes. */
  fits({ number, size }: UploadPart): boolean {
    if (number > this.#lastNumber || size === 0) return false;
    return size <= this.#record.partSize && size === (this.sizeOf(number) ?? size);
  }

  /** The parts that make the file: those that are `expected`, or else all. It throws unless they are whole and in a row. */
  select(stored: readonly UploadPart[], expected: readonly ExpectedPart[] | undefined): UploadPart[] {
    const { size, partSize } = this.#record;
    const count = size === undefined ? (expected?.length ?? stored.at(-1)?.number ?? 1) : this.#lastNumber;
    const byNumber = new Map(stored.map((part) => [part.number, part]));
    const parts = Array.from({ length: count }, (_, index) => {
      const part = byNumber.get(index + 1);
      if (!part) throw refusal(`Part ${index + 1} is missing. Send it, and complete the upload again.`);
      if (part.number < count && part.size !== partSize)
        throw refusal(
          `Part ${part.number} has ${part.size} bytes, but all except the last must have ${partSize}.`,
        );
      this.checkWhole(part.number, part.size);
      return part;
    });
    if (expected) checkExpected(parts, expected);
    return parts;
  }
}

export function checkPartList(parts: unknown): void {
  if (parts === undefined) return;
  if (Array.isArray(parts) && Array.from(parts).every((part) => isObject(part) && isCount(part.number, 1)))
    return;
  throw invalidArgument('The parts', 'an array of what writePart or parts returned', parts);
}

function checkExpected(parts: readonly UploadPart[], expected: readonly ExpectedPart[]): void {
  const sorted = expected.toSorted((a, b) => a.number - b.number);
  if (sorted.length !== parts.length || sorted.some(({ number }, index) => number !== index + 1))
    throw refusal(`The list must name each of the parts from 1 to ${parts.length} once.`);
  for (const { number, size, tag } of parts) {
    const given = sorted[number - 1];
    if ((given?.size ?? size) !== size || (given?.tag ?? tag) !== tag)
      throw refusal(`The stored part ${number} is not the one that the list names. Send it again.`);
  }
}

export function totalSizeOf(parts: readonly UploadPart[]): number {
  return parts.reduce((sum, { size }) => sum + size, 0);
}

function refusal(message: string): StorageError {
  return new StorageError('invalid-argument', message);
}
