import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FileStorage } from '@larder/file-storage';
import { LocalStorageAdapter } from '@larder/local-fs';
import { checksum, compression, encryption } from '@larder/plugins';
import { expect, onTestFinished, test } from 'vitest';
import { keys } from './test/stacks.ts';

const STACKS = {
  none: [],
  brotli: [compression({ algorithm: 'brotli' })],
  checked: [checksum({ required: true })],
  all: [compression(), encryption({ keys }), checksum()],
};
const FILES = { 'empty.txt': '', 'deep/a.txt': 'text '.repeat(30_000) };
const ATTRIBUTES = { cacheControl: 'no-store', metadata: { owner: 'ada' } };
const pairs = Object.keys(STACKS).flatMap((from) => Object.keys(STACKS).map((to) => [from, to]));

test.each(pairs)('files go from %s to %s, also in one place', async (fromStack, toStack) => {
  const root = await mkdtemp(join(tmpdir(), 'larder-plugins-'));
  onTestFinished(() => rm(root, { recursive: true, force: true }));
  const open = (stack) => new FileStorage(new LocalStorageAdapter(root), { plugins: STACKS[stack] });
  const [from, into] = [open(fromStack), open(toStack)];
  for (const [path, text] of Object.entries(FILES)) {
    for (const directory of ['old', 'same']) await from.write(`${directory}/${path}`, text, ATTRIBUTES);
    await from.moveFile(`same/${path}`, `same/${path}`, { into });
  }
  await from.syncDirectory('old', 'synced', { into });
  expect(await from.syncDirectory('old', 'synced', { into, delete: true })).toMatchObject({ copied: 0 });
  await from.moveDirectory('old', 'moved', { into });

  expect(await from.directoryExists('old')).toBe(false);
  for (const [path, text] of Object.entries(FILES)) {
    for (const directory of ['same', 'synced', 'moved']) {
      const { cacheControl, metadata } = await into.statFile(`${directory}/${path}`);
      expect({ cacheControl, metadata }).toEqual(ATTRIBUTES);
      expect(await into.readToString(`${directory}/${path}`)).toBe(text);
    }
  }
});
