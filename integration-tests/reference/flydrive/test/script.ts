import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { folder } from '../../test/stores.ts';
import { namesOf } from './disks.ts';

const KEYS = ['a.txt', 'b.json', 'docs/c d.png', 'docs/e!.pdf', 'docs/old/f_1.txt', 'users/g-2.html'];
const SPELLINGS = [
  (key) => key,
  (key) => `/${key}/`,
  (key) => `./${key}`,
  (key) => key.replaceAll('/', '\\'),
  (key) => key.replaceAll('/', '//').replace(' ', '   '),
  (key) => ` ${key}. `,
];

const goodKey = fc
  .tuple(fc.constantFrom(...SPELLINGS), fc.constantFrom(...KEYS))
  .map(([spell, key]) => spell(key));
const badKey = fc.constantFrom('../a.txt', 'docs/../a.txt', 'users/.../', 'é.txt', 'a?b', ' ', './');
const key = fc.oneof({ arbitrary: goodKey, weight: 12 }, badKey);
const prefix = fc.constantFrom('/', 'docs', '/docs/', 'docs/old', 'users', 'none', 'users/.../', '..');
const contents = fc.string({ unit: 'grapheme', maxLength: 40 });
const twoKeys = fc
  .uniqueArray(fc.constantFrom(...KEYS), { minLength: 2, maxLength: 2 })
  .chain(([from, to]) =>
    fc.tuple(fc.oneof({ arbitrary: fc.constant(from), weight: 12 }, badKey), fc.constant(to)),
  );
const sized = (contents) => ({ contentLength: Buffer.byteLength(contents) });

/** Each call with its arguments. `run` turns the result into something that both libraries can have in common. */
const CALLS = {
  put: { args: fc.tuple(key, contents), weight: 5 },
  putBytes: {
    args: fc.tuple(key, contents),
    run: (disk, key, contents) => disk.put(key, Buffer.from(contents)),
  },
  putStream: {
    args: fc.tuple(key, contents.filter(Boolean)),
    run: (disk, key, contents) =>
      disk.putStream(key, Readable.from([Buffer.from(contents)]), sized(contents)),
  },
  copyFromFs: { args: fc.tuple(goodKey, contents.filter(Boolean)), run: fromFs('copyFromFs') },
  moveFromFs: { args: fc.tuple(goodKey, contents.filter(Boolean)), run: fromFs('moveFromFs') },
  get: { args: fc.tuple(key) },
  getBytes: { args: fc.tuple(key), run: async (disk, key) => (await disk.get(key)) && disk.getBytes(key) },
  getStream: {
    args: fc.tuple(key),
    run: async (disk, key) => (await disk.exists(key)) && text(await disk.getStream(key)),
  },
  exists: { args: fc.tuple(key) },
  getMetaData: { args: fc.tuple(key), run: async (disk, key) => stable(await disk.getMetaData(key)) },
  snapshot: {
    args: fc.tuple(key),
    async run(disk, key) {
      const file = disk.fromSnapshot(JSON.parse(JSON.stringify(await disk.file(key).toSnapshot())));
      return [file.key, file.name, file.isFile, stable(await file.getMetaData()), await file.get()];
    },
  },
  getVisibility: {
    args: fc.tuple(key),
    run: async (disk, key) => (await disk.exists(key)) && disk.getVisibility(key),
  },
  getUrl: { args: fc.tuple(key), run: async (disk, key) => withoutBucket(await disk.getUrl(key)) },
  getSignedUrl: {
    args: fc.tuple(
      key,
      fc.constantFrom(undefined, { expiresIn: '2h' }, { contentDisposition: 'attachment' }),
    ),
    async run(disk, key, options) {
      const url = await disk.getSignedUrl(key, options);
      if (!URL.canParse(url)) return url;
      const response = await fetch(url);
      const body = await response.text();
      const lifetime = Math.round(Number(new URL(url).searchParams.get('X-Amz-Expires')) / 60);
      return [lifetime, response.status, response.ok && [body, response.headers.get('content-disposition')]];
    },
  },
  getSignedUploadUrl: {
    args: fc.tuple(fc.constantFrom('a.txt', 'docs/old/f_1.txt'), contents),
    async run(disk, key, body) {
      const url = await disk.getSignedUploadUrl(key, { contentType: 'text/plain' });
      if (!URL.canParse(url)) return url;
      return (await fetch(url, { method: 'PUT', body, headers: { 'Content-Type': 'text/plain' } })).status;
    },
  },
  copy: { args: twoKeys },
  move: { args: twoKeys },
  delete: { args: fc.tuple(key) },
  deleteAll: { args: fc.tuple(prefix) },
  listAll: {
    args: fc.tuple(prefix, fc.boolean()),
    weight: 2,
    run: async (disk, prefix, recursive) =>
      withFiles(disk, namesOf(await disk.listAll(prefix, { recursive }))),
  },
};

/** The same seed gives the same calls. They keep clear of what `differences.ts` lists. */
export function scriptOf(seed, length) {
  const steps = Object.entries(CALLS).map(([name, { args, weight = 1 }]) => ({
    arbitrary: args.map((args) => ({ name, args })),
    weight,
  }));
  return fc.sample(fc.noBias(fc.oneof(...steps)), { seed, numRuns: length });
}

export function runStep(disk, { name, args }) {
  const { run } = CALLS[name];
  return run ? run(disk, ...args) : disk[name](...args);
}

export async function allFiles(disk) {
  const keys = namesOf(await disk.listAll('/', { recursive: true })).sort();
  return Promise.all(keys.map(async (key) => [key, await disk.get(key)]));
}

function fromFs(method) {
  return async (disk, key, contents) => {
    const path = join(await folder(), 'source');
    await writeFile(path, contents);
    await disk[method](path, key, sized(contents));
    return existsSync(path);
  };
}

/** The type is left out, since a copy's type is one of the differences. */
function stable({ contentLength, etag, lastModified }) {
  return [contentLength, /^(?:W\/)?".+"$/.test(etag), lastModified instanceof Date];
}

function withoutBucket(url) {
  return decodeURIComponent(url).replace(/larder-[\w-]+/, 'bucket');
}

/** Sorted, and without empty directories, since both the order and those are among the differences. */
async function withFiles(disk, names) {
  const keys = namesOf(await disk.listAll('/', { recursive: true }));
  return names.filter((name) => keys.some((key) => key.startsWith(name))).sort();
}
