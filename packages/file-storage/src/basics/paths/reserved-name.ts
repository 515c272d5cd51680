/**
 * Larder keeps its own files, such as sidecars, under this name and names that start with it and a hyphen. On every
 * adapter they are hidden from listings and refused as paths, in any case of letters.
 */
export const RESERVED_NAME = '.larder';

const RESERVED_SEGMENT = /(?:^|[/\\])\.larder(?:$|[-/\\])/i;

export function isReserved(key: string): boolean {
  return RESERVED_SEGMENT.test(key);
}
