import type { StorageError } from '@larder/file-storage';

export const EXIT = { done: 0, failed: 1, usage: 2, notFound: 3, leftOut: 4 } as const;

export function exitCodeOf({ code, failures }: StorageError): number {
  if (failures.length > 0) return EXIT.failed;
  if (code === 'invalid-argument' || code === 'invalid-config') return EXIT.usage;
  return code === 'not-found' ? EXIT.notFound : EXIT.failed;
}

/** Of two troubles, the one with the lower code is the graver. */
export function graver(a: number, b: number): number {
  return a === EXIT.done ? b : Math.min(a, b);
}
