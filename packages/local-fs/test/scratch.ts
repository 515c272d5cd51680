import { mkdtemp, readdir, realpath, rm, utimes } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FileStorage } from '@larder/file-storage';
import { onTestFinished } from 'vitest';
import { LocalStorageAdapter, type LocalStorageOptions } from '../src/index.ts';

/** A directory that goes when the test ends. */
export async function scratchDirectory(parent = tmpdir()) {
  const directory = await realpath(await mkdtemp(join(parent, 'larder-disk-')));
  onTestFinished(() => rm(directory, { recursive: true, force: true }));
  return directory;
}

export function storageAt(root: string | URL, options?: LocalStorageOptions) {
  return new FileStorage(new LocalStorageAdapter(root, options));
}

export async function scratchStorage(options?: LocalStorageOptions) {
  const root = await scratchDirectory();
  return { root, storage: storageAt(root, options), at: (path: string) => join(root, path) };
}

/** Everything that is really under a directory, the adapter's own files too. */
export async function onDisk(directory: string) {
  return (await readdir(directory, { recursive: true })).sort();
}

/** Makes the locks in a directory look as if they had been taken eleven seconds ago. */
export async function ageLocks(directory: string) {
  const takenAt = new Date(Date.now() - 11_000);
  for (const path of await onDisk(directory)) {
    if (path.startsWith('.larder-fs-lock-')) await utimes(join(directory, path), takenAt, takenAt);
  }
}

export async function listed(storage: FileStorage, path = '') {
  return (await storage.list(path, { deep: true }).toArray()).map((entry) => entry.path);
}

/** A file's text with its `label` metadata, or undefined if there is no file. */
export async function labelled(storage: FileStorage, path: string) {
  const file = await storage.get(path);
  return file ? { text: await file.text(), label: file.metadata.label } : undefined;
}

/** What a call fails with. */
export function codeOf(call: Promise<unknown>) {
  return call.then(
    () => 'no error',
    (error) => error.code,
  );
}
