import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { CallOptions, FileInfo, FileStorage } from '@larder/file-storage';
import { seededBytes } from './contents.ts';

export type Files = Readonly<Record<string, string | Uint8Array>>;

/** One call, with every state that it may leave the store in. */
export interface Operation {
  readonly before: Files;
  /** The default is `before`. */
  readonly after?: Files;
  /** Where a call of several steps may stop. */
  readonly between?: readonly Files[];
  /** What the call must give. Without it, a `FileInfo` that it gives must describe the stored file. */
  readonly gives?: unknown;
  run(
    storage: FileStorage,
    options: CallOptions,
    before: Readonly<Record<string, FileInfo>>,
  ): Promise<unknown>;
}

/** Operations by name. Each takes the provider's smallest chunk size. */
export type Operations = Readonly<Record<string, (chunkSize: number) => Operation>>;

const OLD = 'the old contents';
export const NEW = 'the new contents';
const MOVE = { before: { source: NEW }, between: [{ source: NEW, file: NEW }], after: { file: NEW } };

function chunkedWrite(chunkSize: number, before: Files, ifNotExists?: true): Operation {
  const bytes = seededBytes('chunked', 2 * chunkSize + 1000);
  return {
    before,
    after: { file: bytes },
    run: (storage, options) =>
      storage.write('file', Readable.from([bytes]), { ...options, chunkSize, ifNotExists }),
  };
}

/** Safe to send twice, so a passing fault need not reach the user. */
export const REPEATABLE = {
  'a small write': (): Operation => ({
    before: { file: OLD },
    after: { file: NEW },
    run: (storage, options) => storage.write('file', NEW, options),
  }),
  'a chunked write': (chunkSize: number): Operation => chunkedWrite(chunkSize, { file: OLD }),
  'a read': (): Operation => ({
    before: { file: OLD },
    gives: OLD,
    run: async (storage, options) => `${await buffer(await storage.read('file', options))}`,
  }),
  'a stat': (): Operation => ({
    before: { file: OLD },
    run: (storage, options) => storage.statFile('file', options),
  }),
  'a listing': (): Operation => ({
    before: { a: OLD, b: OLD, c: OLD },
    gives: ['a', 'b', 'c'],
    async run(storage, options) {
      const paths: string[] = [];
      let cursor: string | undefined;
      do {
        const page = await storage.listPage('', { ...options, limit: 2, cursor });
        paths.push(...page.entries.map(({ path }) => path));
        cursor = page.cursor;
      } while (cursor);
      return paths;
    },
  }),
  'a copy': (): Operation => ({
    before: { source: NEW, file: OLD },
    after: { source: NEW, file: NEW },
    run: (storage, options) => storage.copyFile('source', 'file', options),
  }),
  'a move': (): Operation => ({
    ...MOVE,
    run: (storage, options) => storage.moveFile('source', 'file', options),
  }),
  'a delete': (): Operation => ({
    before: { file: OLD },
    after: {},
    run: (storage, options) => storage.deleteFile('file', options),
  }),
  'a delete of many': (): Operation => ({
    before: { a: OLD, b: OLD },
    between: [{ a: OLD }, { b: OLD }],
    after: {},
    run: (storage, options) => storage.deleteFiles(['a', 'b'], options),
  }),
} as const;

/** Sent twice, each of these fails against its own first success. */
export const CONDITIONAL = {
  'a write with ifNotExists': (): Operation => ({
    before: {},
    after: { file: NEW },
    run: (storage, options) => storage.write('file', NEW, { ...options, ifNotExists: true }),
  }),
  'a write with ifMatch': (): Operation => ({
    before: { file: OLD },
    after: { file: NEW },
    run: (storage, options, { file }) => storage.write('file', NEW, { ...options, ifMatch: file?.etag }),
  }),
  'a chunked write with ifNotExists': (chunkSize: number): Operation => chunkedWrite(chunkSize, {}, true),
  'a move with ifNotExists': (): Operation => ({
    ...MOVE,
    run: (storage, options) => storage.moveFile('source', 'file', { ...options, ifNotExists: true }),
  }),
} as const;
