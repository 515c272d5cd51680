import { StorageError } from '@larder/file-storage';
import { readUrlSettings, type StorageOpener } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from './in-memory-storage-adapter.ts';

/** Opens `memory:` or `memory://name`, each time as a new and empty store. */
export const memoryOpener: StorageOpener = {
  protocol: 'memory:',
  open(url: URL): InMemoryStorageAdapter {
    const { publicUrl } = readUrlSettings(url, ['publicUrl']);
    if (url.pathname !== '' && url.pathname !== '/') {
      throw new StorageError('invalid-config', 'A memory: URL has no path. Write memory: or memory://name.');
    }
    return new InMemoryStorageAdapter({ name: url.host || undefined, publicUrl });
  },
};
