import {
  defaultPathNormalizer,
  FileStorage,
  StorageError,
  type StoragePlugin,
  StorageRouter,
} from '@larder/file-storage';
import { DiskDriverAdapter } from './driver/disk-driver-adapter.ts';
import { isDiskDriver } from './driver/settings.ts';
import type { Driver } from './types.ts';

/** A storage, and the hrefs that minimajs gives its files. */
export interface Mount {
  readonly storage: FileStorage;
  hrefOf(path: string): string;
  pathOf(href: string): Promise<string>;
}

/** `root` starts the hrefs that a custom driver is given. */
export function mount(driver: Driver, plugins: readonly StoragePlugin[], root?: string): Mount {
  const adapter = isDiskDriver(driver) ? new DiskDriverAdapter(driver, { root }) : driver;
  if (adapter instanceof DiskDriverAdapter) return mountDriver(adapter, plugins);
  const storage = new FileStorage(adapter, { plugins });
  const router = new StorageRouter([storage]);
  return { storage, hrefOf: (path) => storage.href(path), pathOf: async (href) => router.resolve(href).path };
}

/** Nothing says what a driver's `url` gives, so the adapter claims no URLs, and only the disk hands them on. */
function mountDriver(adapter: DiskDriverAdapter, plugins: readonly StoragePlugin[]): Mount {
  const { driver, hrefs } = adapter;
  const storage = new FileStorage(adapter, {
    plugins,
    publicUrl: (path) => driver.url(hrefs.addressOf(path)),
    temporaryUrl: (path, { expiresAt, mimeType, contentDisposition }) => {
      if (mimeType ?? contentDisposition)
        throw new StorageError('unsupported', 'A DiskDriver signs no headers.');
      return driver.url(hrefs.addressOf(path), { expiresIn: Math.ceil((expiresAt - Date.now()) / 1000) });
    },
  });
  return {
    storage,
    hrefOf: (path) => hrefs.hrefOf(defaultPathNormalizer.normalizePath(path)),
    pathOf: (href) => hrefs.pathOf(href),
  };
}
