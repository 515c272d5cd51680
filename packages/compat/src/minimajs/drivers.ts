import { InMemoryStorageAdapter, type InMemoryStorageOptions } from '@larder/in-memory';
import { LocalStorageAdapter, type LocalStorageOptions } from '@larder/local-fs';
import { configuring } from './failures.ts';

export interface FsDriverOptions extends LocalStorageOptions {
  /** A path or a `file:` URL. */
  readonly root: string | URL;
}

export function createFsDriver(options: FsDriverOptions): LocalStorageAdapter {
  const { root, ...rest } = { ...options };
  return configuring(() => new LocalStorageAdapter(root, rest));
}

export function createMemoryDriver(options?: InMemoryStorageOptions): InMemoryStorageAdapter {
  return configuring(() => new InMemoryStorageAdapter(options));
}
