import { expect, test, vi } from 'vitest';
import { UnableToReadFile, UnableToWriteFile } from './operation-errors.ts';
import { describeCause, quote } from './quote.ts';
import { StorageError } from './storage-error.ts';

test('instanceof knows the errors of another copy of the package', async () => {
  vi.resetModules();
  const other = await import('./operation-errors.ts');
  const error = new other.UnableToReadFile('not-found', 'gone');
  expect(other.UnableToReadFile).not.toBe(UnableToReadFile);
  expect(error).toBeInstanceOf(UnableToReadFile);
  expect(error).toBeInstanceOf(StorageError);
  expect(error).not.toBeInstanceOf(UnableToWriteFile);
  expect(new Error('gone')).not.toBeInstanceOf(StorageError);
});

test('messages hold no signature, password or terminal code', () => {
  const cause = new Error('GET https://me:pw@host/a?sig=secret failed\n\u001b[2J');
  expect(describeCause(cause)).toBe('GET https://host/a failed \\u001b[2J');
  expect(quote('a\u001b\u009b\u202e')).toBe('"a\\u001b\\u009b\\u202e"');
});
