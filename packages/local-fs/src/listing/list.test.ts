import { writeFileSync } from 'node:fs';
import { mkdir, readdir, rm, symlink, writeFile } from 'node:fs/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { codeOf, listed, scratchDirectory, scratchStorage } from '../../test/scratch.ts';
import { intercepting, systemError } from '../../test/system-calls.ts';
import { LocalStorageAdapter } from '../index.ts';

async function pagesOf(storage, options) {
  const paths = [];
  let cursor = options.cursor;
  do {
    const page = await storage.listPage('', { ...options, cursor });
    paths.push(...page.entries.map((entry) => entry.path));
    cursor = page.cursor;
  } while (cursor);
  return paths;
}

async function withHugeDirectory() {
  const scratch = await scratchStorage();
  const names = Array.from({ length: 1200 }, (_, index) => String(index).padStart(4, '0'));
  for (const name of names) await writeFile(scratch.at(name), '');
  return { ...scratch, names };
}

test('pages of any length join into the tree, in the byte order of its keys', async () => {
  const { storage } = await scratchStorage();
  const files = ['a-b', 'a.txt', 'a/b/c', 'a/b/d', 'a/c', 'a0', '\uff5e', '\u{1f600}'];
  for (const path of files) await storage.write(path, '', { metadata: { a: 'b' } });
  await storage.createDirectory('a/d');
  const expected = ['a-b', 'a.txt', 'a', 'a/b', 'a/b/c', 'a/b/d', 'a/c', 'a/d', 'a0', '\uff5e', '\u{1f600}'];
  for (const limit of [1, 2, 3, 11, 12])
    expect(await pagesOf(storage, { deep: true, limit })).toEqual(expected);
});

test('paging reads a huge directory once', async () => {
  const { storage, names } = await withHugeDirectory();
  let reads = 0;
  const paths = await intercepting(
    (name) => name === 'readdir' && reads++,
    () => pagesOf(storage, { limit: 100 }),
  );
  expect(paths).toEqual(names);
  expect(reads).toBe(1);
});

test('a cursor outlives what the process remembers of its listing', async () => {
  const { storage, names } = await withHugeDirectory();
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const { cursor } = await storage.listPage('', { limit: 100 });
  vi.runOnlyPendingTimers();
  vi.useRealTimers();
  await storage.write('newer', '');
  expect(await pagesOf(storage, { cursor })).toEqual([...names.slice(100), 'newer']);
});

test('later pages leave out what has gone, and do not enter a directory that has become a link', async () => {
  const { storage, names, at } = await withHugeDirectory();
  const outside = await scratchDirectory();
  await writeFile(`${outside}/theirs`, '');
  await mkdir(at('z'));
  const { cursor } = await storage.listPage('', { deep: true, limit: 100 });
  await Promise.all([rm(at('1199')), rm(at('z'), { recursive: true })]);
  await symlink(outside, at('z'));
  expect(await pagesOf(storage, { deep: true, cursor })).toEqual(names.slice(100, -1));
});

test('names that are not UTF-8 are listed apart, and deleted with their directory', async () => {
  const { storage, root, at } = await scratchStorage();
  const raw = (latin1) => Buffer.concat([Buffer.from(at('d/')), Buffer.from(latin1, 'latin1')]);
  await storage.write('d/caf\ufffd', 'text');
  const isAllowed = (await codeOf(mkdir(raw('caf\xe8')))) !== 'EILSEQ';
  if (isAllowed) await Promise.all([writeFile(raw('caf\xe9'), 'text'), writeFile(raw('caf\xe8/a'), 'text')]);

  const entries = await storage.list('d', { deep: true }).toArray();
  const irregular = entries.filter((entry) => entry.irregular).map((entry) => entry.path);
  expect(irregular).toEqual(isAllowed ? ['d/caf\udce8', 'd/caf\udce8/a', 'd/caf\udce9'] : []);
  expect(await listed(storage)).toContain('d/caf\ufffd');
  await storage.deleteDirectory('d');
  expect(await readdir(root)).toEqual([]);
});

test('reading ahead leaves alone the large directories that a page cannot reach', async () => {
  const { storage, at } = await scratchStorage();
  for (const directory of 'abcd') {
    await mkdir(at(directory));
    for (let index = 0; index < 30; index += 1) await writeFile(at(`${directory}/${index}`), '');
  }
  const read = [];
  await intercepting(
    (name, [path]) => name === 'readdir' && read.push(path.at(-1)),
    () => storage.listPage('', { deep: true, limit: 50 }),
  );
  expect(read.slice(1)).toEqual(['a', 'b']);
});

test('a directory that was read ahead in vain fails only the page that reaches it', async () => {
  const { storage } = await scratchStorage();
  for (const path of ['a/1', 'b/1', 'b/2', 'b/3', 'b/4', 'b/5', 'b/6', 'c/1']) await storage.write(path, '');
  let refusals = 0;
  const refusingC = (name, [path]) => {
    if (name !== 'readdir' || !path.endsWith('/c')) return;
    refusals += 1;
    throw systemError('EACCES');
  };
  const page = (cursor) =>
    intercepting(refusingC, () => storage.listPage('', { deep: true, limit: 8, cursor }));
  const first = await page(undefined);
  expect([first.entries.length, refusals]).toEqual([8, 1]);
  expect(await codeOf(page(first.cursor))).toBe('permission-denied');
});

test('twenty listings in progress each read a large directory once', async () => {
  const { storage, at } = await scratchStorage();
  for (let index = 0; index < 1001; index += 1) writeFileSync(at(String(index)), '');
  let reads = 0;
  const count = (name) => {
    if (name === 'readdir') reads += 1;
  };
  await intercepting(count, async () => {
    const cursors = new Array(20).fill(undefined);
    for (let page = 0; page < 3; page += 1) {
      for (const [index, cursor] of cursors.entries())
        cursors[index] = (await storage.listPage('', { limit: 2, cursor })).cursor;
    }
  });
  expect(reads).toBe(20);
});

test('takes a cursor of release 0.1', async () => {
  const { storage, root } = await scratchStorage();
  for (const name of 'abc') await storage.write(name, '');
  const cursor = Buffer.from('[1,"a","id"]').toString('base64url');
  const call = { throwIfAborted() {}, keepAlive() {} };
  const page = await new LocalStorageAdapter(root).list('', { deep: false, namesOnly: true, cursor }, call);
  expect(page.entries).toEqual([{ key: 'b' }, { key: 'c' }]);
});
