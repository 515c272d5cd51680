import { StorageError, type StoragePlugin } from '@larder/file-storage';
import { combine, noDirectWrites } from './layers/adapter-changes.ts';
import { layer } from './layers/layer.ts';

/** Refuses every change with `permission-denied`, and prepares no uploads. */
export function readOnly(): StoragePlugin {
  return layer('readOnly', () =>
    combine(noDirectWrites('readOnly()', 'Use a storage without that plugin.'), {
      write: refuse,
      copy: refuse,
      move: refuse,
      delete: refuse,
      createDirectory: refuse,
      deleteDirectory: refuse,
      changeVisibility: refuse,
    }),
  );
}

async function refuse(): Promise<never> {
  throw new StorageError('permission-denied', 'This storage is read-only. Use one without readOnly().');
}
