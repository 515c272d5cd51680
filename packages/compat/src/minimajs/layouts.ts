import { pathToFileURL } from 'node:url';
import {
  defaultPathNormalizer,
  type FileStorage,
  StorageError,
  type StoragePlugin,
  StorageRouter,
} from '@larder/file-storage';
import { encodePath, quote } from '@larder/file-storage/adapter';
import { isFsDriver } from './driver/known-drivers.ts';
import { isDiskDriver } from './driver/settings.ts';
import { type Mount, mount, type ReadyDriver, routeOf } from './mount.ts';

export interface MountedPath {
  readonly mount: Mount;
  readonly path: string;
}

/** A disk's storages, and the way from a path or an href to a location in them. */
export interface Layout {
  readonly mounts: readonly Mount[];
  /** The directory in which plain paths start. */
  readonly home: MountedPath | undefined;
  /** What a listing with no prefix covers: `home` if the user chose one, and otherwise every storage. */
  readonly top: readonly MountedPath[];
  locate(pathOrHref: string): Promise<MountedPath>;
}

export interface Routing {
  readonly defaultProtocol?: string;
  readonly basePath?: string;
}

const SCHEME = /^[a-z][a-z0-9+.-]*:\/\//i;

export function isHref(text: string): boolean {
  return SCHEME.test(text);
}

/** The location of a plain path, even one that looks like an href. It cannot climb out of `home`. */
export function locatePath(home: MountedPath | undefined, path: string): MountedPath {
  if (!home)
    throw new StorageError('invalid-path', `${quote(path)} is no URL. Give one, or set defaultProtocol.`);
  if (home.path === '') return { mount: home.mount, path };
  return { mount: home.mount, path: `${home.path}/${defaultPathNormalizer.normalizePath(path)}` };
}

/** The plain path of a location, or its href if no plain path leads there. */
export function nameOf(home: MountedPath | undefined, { mount, path }: MountedPath): string {
  const start = home?.path ? `${home.path}/` : '';
  return mount === home?.mount && path.startsWith(start) ? path.slice(start.length) : mount.hrefOf(path);
}

export function oneDriver(driver: ReadyDriver, plugins: readonly StoragePlugin[]): Layout {
  const own = mount(driver, plugins);
  // In minimajs, the href of a file in memory is its path after a slash.
  const slashed = (path: string): string => `/${defaultPathNormalizer.normalizePath(path)}`;
  const only = own.storage.href().startsWith('memory:') ? { ...own, hrefOf: slashed } : own;
  return {
    mounts: [only],
    home: { mount: only, path: '' },
    top: [{ mount: only, path: '' }],
    locate: async (text) => ({ mount: only, path: isHref(text) ? await only.pathOf(text) : text }),
  };
}

export function byProtocol(
  protocols: Readonly<Record<string, ReadyDriver>>,
  { defaultProtocol = 'file://', basePath }: Routing,
  plugins: readonly StoragePlugin[],
): Layout {
  const mounts = Object.entries(protocols).map(([prefix, driver]) => ({
    prefix,
    ...mount(driver, plugins, rootOf(prefix, driver)),
  }));
  const router = new StorageRouter(routesOf(mounts));
  const placeOfHref = (href: string): MountedPath => {
    const { storage, path } = routeOf(router, href);
    return { mount: mounts.find((candidate) => candidate.storage === storage) as Mount, path };
  };

  const fallback = mounts.find(({ prefix }) => prefix === defaultProtocol);
  const isLocal = defaultProtocol === 'file://';
  // Under `file://`, the paths of minimajs's own driver start at the top of the file system, and not at its root.
  const base =
    basePath ?? (isLocal && fallback && isFsDriver(protocols[defaultProtocol] as object) ? '.' : undefined);
  const baseHref = base === undefined ? undefined : hrefOfBase(base, defaultProtocol, mounts);
  const home = baseHref === undefined ? fallback && { mount: fallback, path: '' } : placeOfHref(baseHref);
  return {
    mounts,
    home,
    top: home && base === basePath ? [home] : mounts.map((mount) => ({ mount, path: '' })),
    async locate(text) {
      if (isHref(text)) return placeOfHref(text);
      if (isLocal && baseHref && text.startsWith('/')) return placeOfHref(pathToFileURL(text).href);
      return locatePath(home, text);
    },
  };
}

function rootOf(prefix: string, driver: ReadyDriver): string | undefined {
  if (!isDiskDriver(driver)) return undefined;
  return prefix === 'file://' && isFsDriver(driver) ? 'file:///' : prefix.replace(/\/?$/, '/');
}

function hrefOfBase(basePath: string, protocol: string, mounts: readonly Mount[]): string {
  if (protocol !== 'file://')
    return protocol.replace(/\/?$/, '/') + encodePath(defaultPathNormalizer.normalizePath(basePath));
  const href = pathToFileURL(`${basePath || '.'}/`).href;
  const directories = mounts.flatMap(({ roots }) => roots).filter((root) => root.startsWith('file:///'));
  if (directories.length === 0 || directories.some((root) => href.startsWith(root))) return href;
  throw new StorageError('invalid-config', `basePath ${quote(basePath)} is outside the driver's root.`);
}

/** A storage answers to its prefix, and to its own hrefs so that a file's `href` leads back to it. */
function routesOf(mounts: readonly (Mount & { readonly prefix: string })[]): Record<string, FileStorage> {
  const routes = new Map(
    mounts.flatMap(({ roots, storage }) => roots.map((root) => [root, storage] as const)),
  );
  for (const { prefix, roots, storage } of mounts) {
    // Under a bare `s3://`, another bucket's name must not become a directory in this one.
    if (storage.capabilities.remote && roots.some((root) => SCHEME.exec(root)?.[0] === prefix)) continue;
    routes.set(prefix.replace(/\/?$/, '/'), storage);
  }
  return Object.fromEntries(routes);
}
