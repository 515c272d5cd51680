import { randomBytes } from 'node:crypto';
import { UNKNOWN_MIME_TYPE } from '../../basics/attributes/mime-types.ts';
import { toStorageError } from '../../basics/errors/classify.ts';
import { baseName } from '../../basics/paths/keys.ts';
import { RESERVED_NAME } from '../../basics/paths/reserved-name.ts';
import type { Call } from '../../contract/call.ts';
import type { ScopedKey } from '../../runtime/scope.ts';

/**
 * Settles whether two names lead to one file by trying it: writes an empty hidden file beside the target, with the
 * target's spelling in its name, and looks for it beside the source with the source's spelling.
 */
export async function probe(source: ScopedKey, target: ScopedKey, call: Call): Promise<boolean> {
  const mark = `${RESERVED_NAME}-probe-${randomBytes(8).toString('hex')}-`;
  const isRespelt = baseName(source.key) !== baseName(target.key);
  const beside = ({ key }: ScopedKey): string =>
    key.slice(0, key.lastIndexOf('/') + 1) + mark + (isRespelt ? baseName(key) : 'file');

  async function isFound(layer: 'base' | 'adapter'): Promise<boolean> {
    const attributes = { mimeType: UNKNOWN_MIME_TYPE, metadata: {} };
    await target.scope[layer].write(beside(target), { attributes, body: new Uint8Array(0), size: 0 }, call);
    try {
      return (await source.scope[layer].stat(beside(source), call)) !== undefined;
    } finally {
      await target.scope[layer].delete([{ key: beside(target) }], call.forCleanUp());
    }
  }

  if (await isFound('base')) return true;
  // A plugin may change names on their way to the store. It may also refuse the probe, and then the store's word stands.
  if (!source.scope.hasPlugins && !target.scope.hasPlugins) return false;
  return isFound('adapter').catch((error: unknown) => {
    if (toStorageError(error).retryable) throw error;
    call.throwIfAborted();
    return false;
  });
}
