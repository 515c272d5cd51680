import {
  type AdapterChanges,
  type Body,
  type Call,
  checkWriteConditions,
  chunksOf,
  type ListedKey,
  type StorageAdapter,
  type WriteRequest,
} from '@larder/file-storage/adapter';

type Fault = [what: string, caughtBy: string, changes: (inner: StorageAdapter) => AdapterChanges];

const NO_CONDITION = { ifMatch: undefined, ifNotExists: undefined };

async function collect(body: Body) {
  const chunks = [];
  for await (const chunk of chunksOf(body)) chunks.push(Buffer.from(chunk));
  return Buffer.concat(chunks);
}

async function everyKey(inner: StorageAdapter, prefix: string, deep: boolean, call: Call) {
  const keys: ListedKey[] = [];
  let cursor: string | undefined;
  do {
    const page = await inner.list(prefix, { deep, namesOnly: false, cursor }, call);
    keys.push(...page.entries);
    cursor = page.cursor;
  } while (cursor !== undefined);
  return keys;
}

const writesWith =
  (change: (request: WriteRequest) => Partial<WriteRequest>) =>
  (inner: StorageAdapter): AdapterChanges => ({
    write: (path, request, call) => inner.write(path, { ...request, ...change(request) }, call),
  });

const listsWith =
  (change: (keys: ListedKey[]) => ListedKey[]) =>
  (inner: StorageAdapter): AdapterChanges => ({
    list: async (prefix, { deep }, call) => ({ entries: change(await everyKey(inner, prefix, deep, call)) }),
  });

const isLarge = ({ size }: WriteRequest) => (size ?? Infinity) > 5 * 1024 * 1024;

const checksThenWrites = (inner: StorageAdapter): AdapterChanges => ({
  async write(path, request, call) {
    checkWriteConditions(request, (await inner.stat(path, call))?.etag);
    return inner.write(path, { ...request, ...NO_CONDITION }, call);
  },
});

const writesInPlace = (inner: StorageAdapter): AdapterChanges => ({
  async write(path, request, call) {
    await inner.write(path, { attributes: request.attributes, body: new Uint8Array(), size: 0 }, call);
    return inner.write(path, request, call);
  },
});

/** Mistakes that adapters really make, each with the case that is there to catch it. */
export const FAULTS: Fault[] = [
  [
    'loses the second page',
    'lists, pages and deletes more than 1,000 files',
    listsWith((keys) => keys.slice(0, 1000)),
  ],
  [
    'sorts by UTF-16',
    'orders names beyond U+FFFF by their UTF-8',
    listsWith((keys) => keys.sort((a, b) => (a.key < b.key ? -1 : 1))),
  ],
  [
    'takes empty files for markers',
    'gives size, time and etag with each file, also an empty one',
    listsWith((keys) => keys.filter(({ size }) => size !== 0)),
  ],
  [
    'pages by offset',
    'keeps a cursor good while files come and go',
    (inner) => ({
      async list(prefix, { deep, cursor = '0' }, call) {
        const keys = await everyKey(inner, prefix, deep, call);
        const end = Number(cursor) + 2;
        return {
          entries: keys.slice(Number(cursor), end),
          cursor: end < keys.length ? String(end) : undefined,
        };
      },
    }),
  ],
  [
    'lists a sibling prefix',
    'takes a prefix as whole segments',
    (inner) => ({
      async list(prefix, _, call) {
        const keys = await everyKey(inner, '', true, call);
        return { entries: keys.filter(({ key }) => key.startsWith(prefix.slice(0, -1))) };
      },
    }),
  ],
  [
    'deletes a sibling prefix',
    'deletes a directory and spares its siblings',
    (inner) => ({
      async deleteDirectory(prefix, call) {
        const keys = await everyKey(inner, '', true, call);
        return inner.delete(
          keys.filter(({ key }) => key.startsWith(prefix.slice(0, -1))),
          call,
        );
      },
    }),
  ],
  ['truncates before it writes', 'keeps the old file when the source fails', writesInPlace],
  ['shows a write in progress', 'shows nothing of a write until it ends', writesInPlace],
  [
    'commits what a failed source gave',
    'keeps the old file when a large source fails',
    (inner) => ({
      async write(path, { body, attributes }, call) {
        const chunks = [];
        try {
          for await (const chunk of chunksOf(body)) chunks.push(Buffer.from(chunk));
        } catch (error) {
          await inner.write(path, { attributes, body: Buffer.concat(chunks) }, call.forCleanUp());
          throw error;
        }
        return inner.write(path, { attributes, body: Buffer.concat(chunks) }, call);
      },
    }),
  ],
  [
    'ignores ifNotExists',
    'writes with ifNotExists only where there is no file',
    writesWith(() => NO_CONDITION),
  ],
  ['ignores ifMatch', 'writes with ifMatch only over that version', writesWith(() => NO_CONDITION)],
  [
    'ignores conditions on a write in parts',
    'checks ifNotExists when a large write commits',
    writesWith((request) => (isLarge(request) ? NO_CONDITION : {})),
  ],
  ['checks ifNotExists, then writes', 'lets one of racing ifNotExists writers win', checksThenWrites],
  ['checks ifMatch, then writes', 'lets one of racing ifMatch writers win', checksThenWrites],
  ['checks ifMatch before a long upload', 'checks ifMatch when a large write commits', checksThenWrites],
  [
    'ignores conditions on a copy',
    'copies and moves with ifNotExists only where there is no file',
    (inner) => ({
      copy: (from, to, request, call) => inner.copy(from, to, { ...request, ...NO_CONDITION }, call),
    }),
  ],
  [
    'ignores a condition on a delete',
    'deletes with ifMatch only that version',
    (inner) => ({
      delete: (targets, call) =>
        inner.delete(
          targets.map(({ key }) => ({ key })),
          call,
        ),
    }),
  ],
  [
    'ignores conditions on a read',
    'reads with ifNoneMatch only another version',
    (inner) => ({ read: (path, { range }, call) => inner.read(path, { range }, call) }),
  ],
  [
    'reads short',
    'reads the same bytes in every form',
    (inner) => ({
      async read(path, request, call) {
        const result = await inner.read(path, request, call);
        return { ...result, body: (await collect(result.body)).subarray(0, 65_536) };
      },
    }),
  ],
  [
    'reads every range from the start',
    'reads a range with both ends included, and clamps its end',
    (inner) => ({
      async read(path, request, call) {
        const result = await inner.read(path, request, call);
        const whole = await collect((await inner.read(path, {}, call)).body);
        return { ...result, body: whole.subarray(0, (await collect(result.body)).length) };
      },
    }),
  ],
  [
    'shares its buffer with readers',
    'gives the reader bytes of its own',
    (inner) => {
      const cache = new Map<string, Buffer>();
      return {
        async read(path, request, call) {
          const { file, body } = await inner.read(path, request, call);
          const bytes = cache.get(file.etag) ?? (await collect(body));
          cache.set(file.etag, bytes);
          return { file, body: bytes };
        },
      };
    },
  ],
  [
    'keeps chunks that were only lent',
    'takes a source that uses its buffer again',
    writesWith(({ body }) => ({
      body: (async function* () {
        const chunks = [];
        for await (const chunk of chunksOf(body)) chunks.push(chunk);
        yield* chunks;
      })(),
    })),
  ],
  [
    'drops metadata',
    'keeps headers and metadata',
    writesWith(({ attributes }) => ({ attributes: { ...attributes, metadata: {} } })),
  ],
  [
    'drops headers on a write in parts',
    'keeps headers, metadata and a given time on a large file',
    writesWith((request) =>
      isLarge(request) ? { attributes: { ...request.attributes, cacheControl: undefined } } : {},
    ),
  ],
  [
    'lower-cases metadata keys',
    'keeps the case and punctuation of metadata keys',
    writesWith(({ attributes }) => ({
      attributes: { ...attributes, metadata: JSON.parse(JSON.stringify(attributes.metadata).toLowerCase()) },
    })),
  ],
  [
    'does not encode the source of a copy',
    'copies files with awkward names',
    (inner) => ({ copy: (from, ...rest) => inner.copy(from.replaceAll('+', ' '), ...rest) }),
  ],
  [
    'makes a copy private',
    'keeps the visibility in a copy and a move',
    (inner) => ({
      copy: (from, to, request, call) => inner.copy(from, to, { ...request, visibility: 'private' }, call),
    }),
  ],
  [
    'is public by default',
    'makes a file private by default, also over a public one',
    writesWith(({ visibility = 'public' }) => ({ visibility })),
  ],
  [
    'makes its etag from the size',
    'changes the etag when contents of the same size follow at once',
    (inner) => ({
      async write(...args) {
        const file = await inner.write(...args);
        return { ...file, etag: String(file.size) };
      },
    }),
  ],
  [
    'passes off another digest as MD5',
    'hashes the contents as they are now',
    () => ({ storedChecksum: async (_, algo) => (algo === 'md5' ? new Uint8Array(16) : undefined) }),
  ],
];
