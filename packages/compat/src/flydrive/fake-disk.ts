import { AssertionError } from 'node:assert';
import { existsSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { quote } from '@larder/file-storage/adapter';
import { LocalStorageAdapter } from '@larder/local-fs';
import type { UrlBuilder } from './backend.ts';
import { Disk } from './disk.ts';
import { normalizeKey } from './keys.ts';

export interface FakesOptions {
  /** The directory in which each faked service gets a directory of its own name. */
  readonly location: string | URL;
  readonly urlBuilder?: UrlBuilder;
}

/** A disk in a local directory that stands in for a service during a test. Its own methods are synchronous. */
export class FakeDisk extends Disk {
  /** The name of the service. */
  readonly disk: string;
  readonly #root: string;
  #restore: (() => void) | undefined;

  /** @internal `DriveManager.fake` makes fakes. */
  constructor(service: string, { location, urlBuilder }: FakesOptions) {
    // Encoded, the name is one segment, so that `clear` can never remove a directory outside the location.
    const name = encodeURIComponent(service).replaceAll('.', '%2E') || '%00';
    const root = resolve(typeof location === 'string' ? location : fileURLToPath(location), name);
    super(new LocalStorageAdapter(root), { visibility: 'public', urlBuilder });
    this.disk = service;
    this.#root = root;
  }

  /** Sets what disposing of the fake does. The manager sets it to restore the real disk. */
  onRestore(restore: () => void): this {
    this.#restore = restore;
    return this;
  }

  /** Lets `using fake = drive.fake()` restore the real disk at the end of the block. */
  [Symbol.dispose](): void {
    this.#restore?.();
  }

  assertExists(keys: string | readonly string[]): void {
    this.#assert(keys, true);
  }

  assertMissing(keys: string | readonly string[]): void {
    this.#assert(keys, false);
  }

  /** Removes the fake's directory with all its files. */
  clear(): void {
    rmSync(this.#root, { recursive: true, force: true });
  }

  #assert(keys: string | readonly string[], shouldExist: boolean): void {
    const wrong = [keys]
      .flat()
      .find((key) => existsSync(join(this.#root, normalizeKey(key))) !== shouldExist);
    if (wrong === undefined) return;
    throw new AssertionError({
      message: `The fake disk ${quote(this.disk)} should ${shouldExist ? '' : 'not '}have the file ${quote(wrong)}.`,
    });
  }
}
