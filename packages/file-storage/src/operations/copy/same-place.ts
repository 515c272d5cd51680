import { randomUUID } from 'node:crypto';
import { UNKNOWN_MIME_TYPE } from '../../basics/attributes/mime-types.ts';
import { RESERVED_NAME } from '../../basics/paths/reserved-name.ts';
import type { Call } from '../../contract/call.ts';
import type { StorageAdapter } from '../../contract/storage-adapter.ts';
import type { ScopedKey } from '../../runtime/scope.ts';

/** What probes have found, for each pair of adapters. */
const probed = new WeakMap<StorageAdapter, WeakMap<StorageAdapter, boolean>>();

export async function locate({ scope, key }: ScopedKey): Promise<string> {
  return (await scope.adapter.locate?.(key)) ?? scope.hrefOf(key);
}

export async function haveSameName(a: ScopedKey, b: ScopedKey): Promise<boolean> {
  if (a.scope.base === b.scope.base && a.key === b.key) return true;
  const [first, second] = await Promise.all([locate(a), locate(b)]);
  return first === second;
}

/** Whether deleting the source would delete the target. Two host names may lead to one bucket, which only a probe shows. */
export async function areOneFile(source: ScopedKey, target: ScopedKey, call: Call): Promise<boolean> {
  if (await haveSameName(source, target)) return true;
  if (source.scope.hrefOf(source.key) !== target.scope.hrefOf(target.key)) return false;
  const known = probed.get(source.scope.base) ?? new WeakMap<StorageAdapter, boolean>();
  probed.set(source.scope.base, known);
  const shared = known.get(target.scope.base) ?? (await probe(source, target, call));
  known.set(target.scope.base, shared);
  return shared;
}

async function probe(source: ScopedKey, target: ScopedKey, call: Call): Promise<boolean> {
  const name = `${RESERVED_NAME}-probe-${randomUUID()}`;
  const beside = ({ key }: ScopedKey): string => key.slice(0, key.lastIndexOf('/') + 1) + name;
  const attributes = { mimeType: UNKNOWN_MIME_TYPE, metadata: {} };
  await target.scope.base.write(beside(target), { attributes, body: new Uint8Array(0), size: 0 }, call);
  try {
    return (await source.scope.base.stat(beside(source), call)) !== undefined;
  } finally {
    await target.scope.base.delete([{ key: beside(target) }], call.forCleanUp());
  }
}
