import { AssertionError } from 'node:assert';
import { FileStorage } from '@larder/file-storage';
import { wrapAdapter } from '@larder/file-storage/adapter';
import { expect, test } from 'vitest';
import { FakeStorage } from '../index.ts';

async function filled(files = { 'a.txt': 'hello', 'd/b.txt': 'x', 'd/e/c.txt': '' }) {
  const storage = new FakeStorage();
  for (const [path, contents] of Object.entries(files)) await storage.write(path, contents);
  return storage;
}

async function messageOf(assertion) {
  const error = await assertion.catch((thrown) => thrown);
  expect(error).toBeInstanceOf(AssertionError);
  return error.message;
}

test('assertions that hold resolve', async () => {
  const storage = await filled();
  expect(storage).toBeInstanceOf(FileStorage);
  const results = await Promise.all([
    storage.assertExists('/d//b.txt'),
    storage.assertMissing('d/c.txt'),
    storage.assertContents('a.txt', 'hello'),
    storage.assertContents('a.txt', new TextEncoder().encode('hello')),
    storage.assertContents('a.txt', /^hel/g),
    storage.assertCount(3),
    storage.assertCount(2, 'd'),
    storage.assertCount(0, 'none'),
  ]);
  expect(new Set(results)).toEqual(new Set([undefined]));
});

test('a failure lists what is there', async () => {
  const storage = await filled();
  const listing =
    'The storage holds 3 files:\n  "a.txt" (5 bytes)\n  "d/b.txt" (1 byte)\n  "d/e/c.txt" (0 bytes)';
  expect(await messageOf(storage.assertExists('d'))).toBe(
    `Expected a file at "d", but there is none.\n${listing}`,
  );
  expect(await messageOf(storage.assertContents('b.txt', ''))).toContain(listing);
  expect(await messageOf(storage.assertMissing('a.txt'))).toContain(`but there is a file.\n${listing}`);
  expect(await messageOf(storage.assertMissing('d'))).toContain('but there is a directory with files');
  expect(await messageOf(storage.assertCount(1, 'd'))).toBe(
    `Expected 1 file in "d", but found 2.\n${listing}`,
  );
  expect(await messageOf(new FakeStorage().assertExists('a'))).toContain('The storage is empty.');
});

test('of many files it shows the nearest', async () => {
  const many = Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`logs/${index}`, '']));
  const message = await messageOf(
    (await filled({ ...many, 'users/1.jpeg': '' })).assertExists('users/1.jpg'),
  );
  expect(message).toContain('"users/1.jpeg" (0 bytes)\n  and 31 more');
});

test('other contents are shown where they start to differ', async () => {
  const long = 'a'.repeat(5000);
  const storage = await filled({
    text: `${long}b\u001b${long}`,
    short: 'hi',
    bytes: Uint8Array.of(0, 255, 7),
  });
  const message = await messageOf(storage.assertContents('text', `${long}c${long}`));
  expect(message).toMatch(/from byte 5000 on:\n {2}expected …"a+ca+"… .*\n {2}found {4}…"a+b\\u001ba+"…/);
  expect(await messageOf(storage.assertContents('bytes', Uint8Array.of(0, 255)))).toContain(
    'expected <00 ff> (2 bytes)\n  found    <00 ff 07> (3 bytes)',
  );
  expect(await messageOf(storage.assertContents('short', /ho/))).toContain('/ho/, but it holds "hi"');
});

test('a misused assertion does not pass', async () => {
  const storage = await filled();
  for (const misuse of [() => storage.assertCount('d', 2), () => storage.assertContents('a.txt')]) {
    await expect(misuse()).rejects.toMatchObject({ code: 'invalid-argument' });
  }
});

test('assertions go through the plugins and round the faults', async () => {
  const lowerCase = (inner) =>
    wrapAdapter(inner, { stat: (path, call) => inner.stat(path.toLowerCase(), call) });
  const storage = new FakeStorage({ plugins: [lowerCase] });
  await storage.write('a', 'x');
  const fault = storage.faults.fail();
  await storage.assertExists('A');
  expect(fault.hits).toBe(0);
  await expect(storage.scope('d').write('a', 'x')).rejects.toMatchObject({ code: 'unavailable' });
});

test('reset forgets files and faults', async () => {
  const storage = await filled();
  storage.faults.fail();
  storage.reset();
  expect(await storage.list().toArray()).toEqual([]);
});

test('it gives URLs with no set-up', async () => {
  const storage = new FakeStorage();
  expect(await storage.publicUrl('a b.txt')).toBe('https://storage.test/a%20b.txt');
  expect(await storage.temporaryUrl('a.txt')).toContain('https://storage.test/a.txt?');
  expect((await storage.prepareUpload('a.txt')).url).toContain('https://storage.test/a.txt?');
});
