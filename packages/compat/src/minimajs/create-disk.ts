import { tmpdir } from 'node:os';
import { StorageError, type StoragePlugin } from '@larder/file-storage';
import { checkSettings, mustBe } from '@larder/file-storage/adapter';
import { CloudDriver } from './cloud-drivers.ts';
import { Disk } from './disk.ts';
import { createFsDriver } from './drivers.ts';
import { configuring, toConfigError } from './failures.ts';
import { byProtocol, type Layout, oneDriver } from './layouts.ts';
import type { ReadyDriver } from './mount.ts';
import type { Driver } from './types.ts';

export interface DiskOptions {
  /** A Larder adapter, a `DiskDriver`, or what `createS3Driver` or `createAzureBlobDriver` gave. */
  readonly driver: Driver;
}

export interface ProtoDiskOptions {
  /** Drivers by URL prefix, such as `file://` or `s3://images/`. The longest match of whole segments wins. */
  readonly protocols: Readonly<Record<string, Driver>>;
  /** The prefix whose driver takes plain paths. The default is `file://`, if that is one. */
  readonly defaultProtocol?: string;
  /** What stands between `defaultProtocol` and a plain path. Under `file://` it is a directory of this machine. */
  readonly basePath?: string;
}

const PROTO_RULES = { protocols: mustBe.object, defaultProtocol: mustBe.text, basePath: mustBe.text };

/** The first plugin sees a write first. */
export function createDisk(options: DiskOptions, ...plugins: StoragePlugin[]): Disk {
  return configuring(() => {
    checkSettings(options, { driver: mustBe.object }, { required: ['driver'] });
    const { driver } = options;
    return new Disk(
      driver,
      layoutOf({ driver }, (ready) => oneDriver(ready.driver, plugins)),
    );
  });
}

/** A disk in the system's temporary directory. Its files stay until you delete them. */
export function createTempDisk(...plugins: StoragePlugin[]): Disk {
  return createDisk({ driver: createFsDriver({ root: tmpdir() }) }, ...plugins);
}

/** A disk that sends each href to a driver, and copies and moves between them. The plugins go around each driver. */
export function createProtoDisk(options: ProtoDiskOptions, ...plugins: StoragePlugin[]): Disk {
  return configuring(() => {
    checkSettings(options, PROTO_RULES, { required: ['protocols'] });
    const { protocols, ...routing } = options;
    const fallback = protocols[routing.defaultProtocol ?? 'file://'];
    const driver = fallback ?? Object.values(protocols)[0];
    if (!driver || (!fallback && (routing.defaultProtocol ?? routing.basePath) !== undefined)) {
      throw new StorageError(
        'invalid-config',
        'protocols needs a prefix or more, and defaultProtocol must be one of them.',
      );
    }
    return new Disk(
      driver,
      layoutOf(protocols, (ready) => byProtocol(ready, routing, plugins)),
    );
  });
}

/** Builds the layout at once, so that a bad set-up fails early, unless a driver has to be loaded first. */
function layoutOf<Name extends string>(
  drivers: Readonly<Record<Name, Driver>>,
  build: (drivers: Readonly<Record<Name, ReadyDriver>>) => Layout,
): () => Promise<Layout> {
  const entries = Object.entries<Driver>(drivers);
  const isReady = entries.every(([, driver]) => !(driver instanceof CloudDriver));
  let layout = isReady ? Promise.resolve(build(drivers as Record<Name, ReadyDriver>)) : undefined;
  async function load(): Promise<Layout> {
    try {
      const loading = entries.map(async ([name, driver]) => [
        name,
        driver instanceof CloudDriver ? await driver.load() : driver,
      ]);
      return build(Object.fromEntries(await Promise.all(loading)));
    } catch (error) {
      throw toConfigError(error);
    }
  }
  return () => {
    layout ??= load();
    return layout;
  };
}
