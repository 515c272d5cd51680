import { randomUUID } from 'node:crypto';
import { UNKNOWN_MIME_TYPE } from '../../basics/attributes/mime-types.ts';
import { RESERVED_NAME } from '../../basics/paths/reserved-name.ts';
import type { Call } from '../../contract/call.ts';
import type { StorageAdapter } from '../../contract/storage-adapter.ts';
import type { Place } from '../../runtime/scope.ts';

/** What probes have found, for each pair of adapters. */
const probed = new WeakMap<StorageAdapter, WeakMap<StorageAdapter, boolean>>();

export async function locate({ store, key }: Place): Promise<string> {
  return (await store.adapter.locate?.(key)) ?? store.hrefOf(key);
}

export async function haveSameName(a: Place, b: Place): Promise<boolean> {
  if (a.store.base === b.store.base && a.key === b.key) return true;
  const [first, second] = await Promise.all([locate(a), locate(b)]);
  return first === second;
}

/** Whether deleting the source would delete the target. Two host names may lead to one bucket, which only a probe shows. */
export async function areOneFile(source: Place, target: Place, call: Call): Promise<boolean> {
  if (await haveSameName(source, target)) return true;
  if (source.store.hrefOf(source.key) !== target.store.hrefOf(target.key)) return false;
  const known = probed.get(source.store.base) ?? new WeakMap<StorageAdapter, boolean>();
  probed.set(source.store.base, known);
  const shared = known.get(target.store.base) ?? (await probe(source, target, call));
  known.set(target.store.base, shared);
  return shared;
}

async function probe(source: Place, target: Place, call: Call): Promise<boolean> {
  const name = `${RESERVED_NAME}-probe-${randomUUID()}`;
  const beside = ({ key }: Place): string => key.slice(0, key.lastIndexOf('/') + 1) + name;
  const attributes = { mimeType: UNKNOWN_MIME_TYPE, metadata: {} };
  await target.store.base.write(beside(target), { attributes, body: new Uint8Array(0), size: 0 }, call);
  try {
    return (await source.store.base.stat(beside(source), call)) !== undefined;
  } finally {
    await target.store.base.delete([{ key: beside(target) }], call.forCleanUp());
  }
}
