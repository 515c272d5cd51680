import { StorageError } from '@larder/file-storage';
import {
  type AdapterChanges,
  type StorageAdapter,
  type StoragePlugin,
  wrapAdapter,
} from '@larder/file-storage/adapter';
import { checkOrder } from './order.ts';

/** Makes a plugin that adds its name to `capabilities.layers`, and refuses an order of plugins in which it cannot work. */
export function layer(name: string, changesTo: (inner: StorageAdapter) => AdapterChanges): StoragePlugin {
  return (inner) => {
    const { layers } = inner.capabilities;
    checkOrder(name, layers);
    const changes = changesTo(inner);
    return wrapAdapter(inner, {
      ...changes,
      capabilities: { ...changes.capabilities, layers: [name, ...layers] },
    });
  };
}

export function requireMetadata(name: string, inner: StorageAdapter): void {
  if (inner.capabilities.attributes) return;
  throw new StorageError(
    'invalid-config',
    `${name}() needs metadata, which this adapter does not keep. Use another adapter, or leave the plugin out.`,
  );
}
