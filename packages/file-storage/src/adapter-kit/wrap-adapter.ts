import { type CapabilityChanges, defineCapabilities } from '../contract/capabilities.ts';
import type { StorageAdapter } from '../contract/storage-adapter.ts';

type Method = Exclude<
  keyof StorageAdapter,
  'capabilities' | 'rootHref' | 'canCopyFrom' | 'canMoveFrom' | 'rename' | 'uploads'
>;

/** The methods to replace, where `undefined` removes an optional one, and the capabilities to correct. */
export type AdapterChanges = Partial<Pick<StorageAdapter, Method | 'rootHref'>> & {
  readonly capabilities?: CapabilityChanges;
};

const METHODS: Readonly<Record<Method, true>> = {
  write: true,
  read: true,
  stat: true,
  list: true,
  copy: true,
  delete: true,
  move: true,
  locate: true,
  isLink: true,
  createDirectory: true,
  directoryExists: true,
  deleteDirectory: true,
  visibility: true,
  changeVisibility: true,
  storedChecksum: true,
  publicUrl: true,
  temporaryUrl: true,
  prepareUpload: true,
  verifyUrl: true,
};

/**
 * An adapter that is `inner` but for the changes. It has no `canCopyFrom`, `canMoveFrom`, `rename` or `uploads`,
 * because those would let files go round the wrapper.
 */
export function wrapAdapter(inner: StorageAdapter, changes: AdapterChanges): StorageAdapter {
  const forwarded: Partial<Record<Method, unknown>> = {};
  for (const name of Object.keys(METHODS) as Method[]) {
    if (inner[name])
      forwarded[name] = (...args: unknown[]): unknown =>
        Reflect.apply(inner[name] as () => unknown, inner, args);
  }
  return {
    rootHref: inner.rootHref,
    ...(forwarded as Pick<StorageAdapter, Method>),
    ...changes,
    capabilities: defineCapabilities(changes.capabilities ?? {}, inner.capabilities),
  };
}
