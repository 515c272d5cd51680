import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FileStorage } from '@larder/file-storage';
import { wrapAdapter } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { LocalStorageAdapter } from '@larder/local-fs';
import { onTestFinished } from 'vitest';

export const never = () => new Promise(() => {});

/** A storage in memory. `changes` takes the real adapter and gives the methods to replace. */
export function memory(changes = () => ({}), options = {}) {
  const inner = new InMemoryStorageAdapter();
  return new FileStorage(wrapAdapter(inner, changes(inner)), options);
}

export async function folder() {
  const root = await mkdtemp(join(tmpdir(), 'larder-core-'));
  onTestFinished(() => rm(root, { recursive: true, force: true }));
  return root;
}

export async function disk(root) {
  return new FileStorage(new LocalStorageAdapter(root ?? (await folder())));
}

export async function fill(storage, files) {
  for (const [path, text] of Object.entries(files)) await storage.write(path, text);
  return storage;
}

export async function contents(storage) {
  const files = storage
    .list()
    .recursive()
    .map(async ({ path }) => [path, await storage.readToString(path)]);
  return Object.fromEntries(await files.toArray());
}
