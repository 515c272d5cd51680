import { type Call, hasCode } from '@larder/file-storage/adapter';
import type { Context } from './case.ts';

/** A call for going to the adapter directly. */
export function callWith(signal: AbortSignal): Call {
  return {
    signal,
    throwIfAborted: () => signal.throwIfAborted(),
    keepAlive: () => {},
    forCleanUp: () => callWith(AbortSignal.timeout(30_000)),
  };
}

/** Writes an empty object as another tool would, past the path rules. False if the adapter refuses such a key. */
export async function writeRawKey({ adapter, scope, signal }: Context, key: string): Promise<boolean> {
  const attributes = { mimeType: 'application/octet-stream', metadata: {} };
  try {
    await adapter.write(`${scope}/${key}`, { body: new Uint8Array(), size: 0, attributes }, callWith(signal));
    return true;
  } catch (error) {
    if (hasCode(error, 'invalid-path')) return false;
    throw error;
  }
}
