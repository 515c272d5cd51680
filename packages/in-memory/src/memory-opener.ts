import { StorageError } from '@larder/file-storage';
import { readUrlSettings, type StorageOpener } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from './in-memory-storage-adapter.ts';
import type { InMemoryStorageOptions } from './options.ts';

/** A `memoryOpener` with options that do not belong in a URL, such as `secret`. What the URL says comes first. */
export function createMemoryOpener(options: InMemoryStorageOptions): StorageOpener {
  return {
    protocol: 'memory:',
    open(url: URL): InMemoryStorageAdapter {
      const settings = readUrlSettings(url, ['publicUrl']);
      if (url.pathname !== '' && url.pathname !== '/') {
        throw new StorageError(
          'invalid-config',
          'A memory: URL has no path. Write memory: or memory://name.',
        );
      }
      return new InMemoryStorageAdapter({ ...options, ...settings, name: url.host || options.name });
    },
  };
}

/** Opens `memory:` or `memory://name`, each time as a new and empty store. */
export const memoryOpener: StorageOpener = createMemoryOpener({});
