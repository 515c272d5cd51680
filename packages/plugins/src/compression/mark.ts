/** A compressed file's mark is `<algorithm>:<size of the plain bytes>`. This is a stored format. */
import { CODECS, type CompressionAlgorithm } from './codecs.ts';

export interface Compressed {
  readonly algorithm: CompressionAlgorithm;
  readonly size: number;
}

export const MARK_KEY = 'larder-compression';
export const LONGEST_MARK: string = formatMark({ algorithm: 'deflate', size: Number.MAX_SAFE_INTEGER });

export function formatMark({ algorithm, size }: Compressed): string {
  return `${algorithm}:${size}`;
}

export function parseMark(mark: string | undefined): Compressed | undefined {
  const [, algorithm = '', size] = /^([a-z]+):(\d{1,15})$/.exec(mark ?? '') ?? [];
  if (!Object.hasOwn(CODECS, algorithm)) return undefined;
  return { algorithm: algorithm as CompressionAlgorithm, size: Number(size) };
}
