import { StorageError, type StoragePlugin } from '@larder/file-storage';
import { layer } from './layers/layer.ts';
import { combine, noDirectWrites } from './layers/withdrawals.ts';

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
