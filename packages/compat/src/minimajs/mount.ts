import {
  defaultPathNormalizer,
  FileStorage,
  type FileStorageOptions,
  type StorageAdapter,
  StorageError,
  type StoragePlugin,
  StorageRouter,
} from '@larder/file-storage';
import { HEADER_NAMES } from '@larder/file-storage/adapter';
import type { LoadedDriver } from './cloud-drivers.ts';
import { DiskDriverAdapter } from './driver/disk-driver-adapter.ts';
import { isDiskDriver } from './driver/settings.ts';
import { ForeignHref } from './errors.ts';
import type { DiskDriver } from './types.ts';

/** A driver that needs no more loading. */
export type ReadyDriver = StorageAdapter | DiskDriver | LoadedDriver;

/** A storage, and the hrefs that minimajs gives its files. */
export interface Mount {
  readonly storage: FileStorage;
  /** The URLs that stand for the storage's root. */
  readonly roots: readonly string[];
  hrefOf(path: string): string;
  pathOf(href: string): Promise<string>;
}

/** `root` starts the hrefs that a custom driver is given. */
export function mount(driver: ReadyDriver, plugins: readonly StoragePlugin[], root?: string): Mount {
  if (isDiskDriver(driver)) return mountDriver(new DiskDriverAdapter(driver, { root }), plugins);
  if (driver instanceof DiskDriverAdapter) return mountDriver(driver, plugins);
  const { adapter, visibility, blobHrefs }: LoadedDriver = isLoaded(driver) ? driver : { adapter: driver };
  const storage = new FileStorage(adapter, { plugins, visibility });
  const blobRoot = blobRootOf(adapter);
  const roots = blobRoot ? [storage.href(), blobRoot] : [storage.href()];
  const hrefRoot = (blobHrefs && blobRoot) || storage.href();
  return {
    storage,
    roots,
    hrefOf: (path) => hrefRoot + storage.href(path).slice(storage.href().length),
    pathOf: async (href) =>
      pathUnder([...new Set([...roots, ...(await publicRoots(storage, href))])], storage, href),
  };
}

function isLoaded(driver: StorageAdapter | LoadedDriver): driver is LoadedDriver {
  return 'adapter' in Object(driver) && !('rootHref' in driver);
}

/** Nothing says what a driver's `url` gives, so the adapter claims no URLs, and only the disk hands them on. */
function mountDriver(adapter: DiskDriverAdapter, plugins: readonly StoragePlugin[]): Mount {
  const { hrefs } = adapter;
  const storage = new FileStorage(adapter, { plugins, ...urlsOf(adapter) });
  return {
    storage,
    roots: [storage.href()],
    hrefOf: (path) => hrefs.hrefOf(defaultPathNormalizer.normalizePath(path)),
    async pathOf(href) {
      try {
        return await hrefs.pathOf(href);
      } catch (error) {
        const roots = error instanceof ForeignHref ? await publicRoots(storage, href) : [];
        if (roots.length === 0) throw error;
        return pathUnder(roots, storage, href);
      }
    },
  };
}

function urlsOf({ driver, hrefs }: DiskDriverAdapter): FileStorageOptions {
  const publicUrl = async (path: string): Promise<string> => driver.url(hrefs.addressOf(path), {});
  return {
    publicUrl,
    async temporaryUrl(path, request) {
      if (request.mimeType || HEADER_NAMES.some((name) => request[name]))
        throw new StorageError('unsupported', 'A DiskDriver signs no headers.');
      const expiresIn = Math.ceil((request.expiresAt - Date.now()) / 1000);
      const url = await driver.url(hrefs.addressOf(path), { expiresIn });
      if (url.includes('?') || url !== (await publicUrl(path).catch(() => undefined))) return url;
      throw new StorageError('unsupported', 'The driver ignores expiresIn, so its URL would never expire.');
    },
  };
}

/** The URL of an Azure adapter's root, which is how minimajs names blobs. */
function blobRootOf(adapter: StorageAdapter): string | undefined {
  const prefix = /^azblob:\/\/[^/]*(\/.*)$/.exec(adapter.rootHref)?.[1];
  const url = (adapter as { client?: { url?: string } }).client?.url;
  return prefix && url ? url.replace(/\/?(?:\?.*)?$/, '') + prefix : undefined;
}

/** In minimajs a file's public URL leads back to the file. This gives the start of those, if the href may be one. */
async function publicRoots(storage: FileStorage, href: string): Promise<string[]> {
  if (!/^https?:/i.test(href)) return [];
  const url = await storage.publicUrl('x').catch(() => '');
  return /^https?:\/\/[^?#]*\/x$/.test(url) ? [url.slice(0, -1)] : [];
}

function pathUnder(roots: readonly string[], storage: FileStorage, href: string): string {
  return routeOf(new StorageRouter(Object.fromEntries(roots.map((root) => [root, storage]))), href).path;
}

/** As `router.resolve`, but an href that leads to no storage is a `ForeignHref`. */
export function routeOf(router: StorageRouter, href: string): ReturnType<StorageRouter['resolve']> {
  try {
    return router.resolve(href);
  } catch (error) {
    throw new ForeignHref((error as Error).message);
  }
}
