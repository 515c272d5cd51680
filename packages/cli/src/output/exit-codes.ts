import type { StorageError } from '@larder/file-storage';

export const EXIT = { done: 0, failed: 1, usage: 2, notFound: 3, leftOut: 4 } as const;

export function exitCodeOf({ code, failures }: StorageError): number {
  if (failures.length > 0) return EXIT.failed;
  if (code === 'invalid-argument' || code === 'invalid-config') return EXIT.usage;
  return code === 'not-found' ? EXIT.notFound : EXIT.failed;
}

/** When several things go wrong, the command exits with the lowest code that is not 0. */
export function moreSevere(a: number, b: number): number {
  return a === EXIT.done ? b : Math.min(a, b);
}
