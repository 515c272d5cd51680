import { isUtf8 } from 'node:buffer';
import type { ListedFile } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';

const MOST_LISTED = 20;
const EXCERPT_BYTES = 60;

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Lists files in their order. Of too many, it keeps those whose path is most like `near`. */
export function describeFiles(files: readonly ListedFile[], near: string): string {
  if (files.length === 0) return 'The storage is empty.';
  const likeness = ({ path }: ListedFile): number => sharedLength(path, near);
  const shown = new Set(files.toSorted((a, b) => likeness(b) - likeness(a)).slice(0, MOST_LISTED));
  const lines = files
    .filter((file) => shown.has(file))
    .map(({ path, size }) => `  ${quote(path)} (${counted(size, 'byte')})`);
  if (files.length > shown.size) lines.push(`  and ${files.length - shown.size} more`);
  return [`The storage holds ${counted(files.length, 'file')}:`, ...lines].join('\n');
}

/** Shows both contents around the first byte that differs: as text if both are, else in hex. */
export function describeDifference(actual: Buffer, expected: Buffer): string {
  const offset = sharedLength(actual, expected);
  const start = Math.max(0, offset - EXCERPT_BYTES / 2);
  const asText = isUtf8(actual) && isUtf8(expected);
  const excerpt = (bytes: Buffer): string => {
    const part = bytes.subarray(start, start + EXCERPT_BYTES);
    const shown = asText ? quote(part.toString()) : `<${part.toString('hex').replace(/(..)(?=.)/g, '$1 ')}>`;
    const [before, after] = [start > 0 ? '…' : '', start + part.length < bytes.length ? '…' : ''];
    return `${before}${shown}${after} (${counted(bytes.length, 'byte')})`;
  };
  return `They differ from byte ${offset} on:\n  expected ${excerpt(expected)}\n  found    ${excerpt(actual)}`;
}

function sharedLength(a: ArrayLike<unknown>, b: ArrayLike<unknown>): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length += 1;
  return length;
}
