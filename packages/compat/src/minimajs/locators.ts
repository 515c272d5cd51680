import {
  defaultPathNormalizer,
  type FileStorage,
  StorageError,
  type StoragePlugin,
  StorageRouter,
} from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';
import { isDiskDriver } from './driver/settings.ts';
import { type Mount, mount } from './mount.ts';
import type { Driver } from './types.ts';

export interface Place {
  readonly mount: Mount;
  readonly path: string;
}

/** Finds the place that a path or an href names. */
export type Locator = (pathOrHref: string) => Promise<Place>;

const SCHEME = /^[a-z][a-z0-9+.-]*:\/\//i;

export function oneDriver(driver: Driver, plugins: readonly StoragePlugin[]): Locator {
  const own = mount(driver, plugins);
  // In minimajs, the href of a file in memory is its path after a slash.
  const slashed = (path: string): string => `/${defaultPathNormalizer.normalizePath(path)}`;
  const only = own.storage.href().startsWith('memory:') ? { ...own, hrefOf: slashed } : own;
  return async (text) => ({ mount: only, path: SCHEME.test(text) ? await only.pathOf(text) : text });
}

export function byProtocol(
  protocols: Readonly<Record<string, Driver>>,
  defaultProtocol: string | undefined,
  plugins: readonly StoragePlugin[],
): Locator {
  const mounts = Object.entries(protocols).map(([prefix, driver]) => {
    const root = isDiskDriver(driver) ? prefix.replace(/\/?$/, '/') : undefined;
    return { prefix, ...mount(driver, plugins, root) };
  });
  const router = new StorageRouter(routesOf(mounts));
  const fallback = mounts.find(({ prefix }) => prefix === (defaultProtocol ?? 'file://'));
  if (mounts.length === 0 || (defaultProtocol !== undefined && !fallback)) {
    throw new StorageError(
      'invalid-config',
      'protocols needs a prefix or more, and defaultProtocol must be one of them.',
    );
  }
  return async (text) => {
    if (SCHEME.test(text)) {
      const { storage, path } = router.resolve(text);
      return { mount: mounts.find((candidate) => candidate.storage === storage) as Mount, path };
    }
    if (fallback) return { mount: fallback, path: text };
    throw new StorageError('invalid-path', `${quote(text)} is no URL. Give one, or set defaultProtocol.`);
  };
}

/** A storage answers to its prefix, and to its own hrefs so that a file's `href` leads back to it. */
function routesOf(mounts: readonly (Mount & { readonly prefix: string })[]): Record<string, FileStorage> {
  const routes = new Map(mounts.map(({ storage }) => [storage.href(), storage]));
  for (const { prefix, storage } of mounts) {
    // Under a bare `s3://`, another bucket's name must not become a directory in this one.
    if (storage.capabilities.remote && SCHEME.exec(storage.href())?.[0] === prefix) continue;
    routes.set(prefix.replace(/\/?$/, '/'), storage);
  }
  return Object.fromEntries(routes);
}
