import { type FileStorage, StorageError, type StorageErrorCode } from '@larder/file-storage';
import { fails, hasFields, holds, lists } from '../cases/assertions.ts';
import type { Case } from '../cases/case.ts';

/** Each value must be refused, with the file `a.txt` left as it was. */
function refuses(
  name: string,
  codes: readonly StorageErrorCode[],
  call: (storage: FileStorage, value: never) => Promise<unknown>,
  values: readonly unknown[],
): Case {
  return {
    name,
    async run({ storage }) {
      const { etag } = await storage.write('a.txt', 'old');
      for (const value of values) await fails(call(storage, value as never), StorageError, ...codes);
      await holds(storage, 'a.txt', 'old');
      hasFields(await storage.statFile('a.txt'), { etag });
      await lists(storage.list(''), ['a.txt']);
    },
  };
}

export const badInput: readonly Case[] = [
  refuses(
    'refuses a path that names no file',
    ['invalid-path', 'invalid-argument'],
    (storage, path: string) => storage.write(path, 'new'),
    [undefined, null, 7, ['a.txt'], '', '/', 'd/..'],
  ),
  refuses(
    'refuses contents that are no bytes',
    ['invalid-argument'],
    (storage, contents: string) => storage.write('a.txt', contents),
    [undefined, null, 7, { text: 'new' }, [7]],
  ),
  refuses(
    'refuses unknown and malformed options of a write',
    ['invalid-argument'],
    (storage, options) => storage.write('a.txt', 'new', options),
    [
      { contentTyp: 'text/plain' },
      { visibility: 'everyone' },
      { size: -1 },
      { chunkSize: 0 },
      { concurrency: 0 },
      { timeout: Number.NaN },
      { lastModified: new Date(Number.NaN) },
      { metadata: { count: 7 } },
      { ifMatch: '*' },
    ],
  ),
  refuses(
    'refuses a line break in a header',
    ['invalid-argument'],
    (storage, header: string) => storage.write('a.txt', 'new', { [header]: 'text/plain\r\nx-extra: 1' }),
    ['mimeType', 'cacheControl', 'contentDisposition', 'contentEncoding', 'contentLanguage'],
  ),
  refuses(
    'refuses a malformed range',
    ['invalid-range', 'invalid-argument'],
    (storage, range) => storage.readToBuffer('a.txt', { range }),
    [{ start: -1 }, { start: 2, end: 1 }, { start: 0.5 }, { suffix: 0 }, { start: 0, suffix: 1 }, '0-1'],
  ),
];
