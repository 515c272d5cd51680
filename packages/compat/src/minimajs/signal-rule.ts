import type { Rule } from '@larder/file-storage/adapter';

export const SIGNAL: Rule = {
  expected: 'an AbortSignal',
  accepts: (value) => typeof (value as AbortSignal | null)?.throwIfAborted === 'function',
};
