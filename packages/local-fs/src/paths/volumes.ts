import type { Stats } from 'node:fs';
import { StagedFile } from '@larder/file-storage/adapter';
import { fchmod, fstat, STAGING_CALLS, statfs } from '../system/calls.ts';
import { ignore, ignoreUnsupported } from '../system/failures.ts';
import { modeOf } from './modes.ts';

/** Linux's numbers for ext2 to ext4, XFS, Btrfs, ZFS, F2FS, tmpfs and overlayfs. */
const NATIVE_TYPES = new Set([
  0xef53, 0x58465342, 0x9123683e, 0x2fc12fc1, 0xf2f52010, 0x01021994, 0x794c7630,
]);

/** What the volumes under one root can do. Each is examined once, when a call first needs to know. */
export class Volumes {
  readonly #isNative = new Map<number, Promise<boolean>>();
  readonly #keepsModes = new Map<number, Promise<boolean | undefined>>();

  /** Whether the file is on one of Linux's own file systems, where its owner can always set its mode and time. */
  isNative(directory: string, { dev }: Stats): Promise<boolean> {
    if (process.platform !== 'linux') return Promise.resolve(false);
    const answer =
      this.#isNative.get(dev) ??
      statfs(directory).then(
        ({ type }) => NATIVE_TYPES.has(type),
        () => false,
      );
    this.#isNative.set(dev, answer);
    return answer;
  }

  /** Whether the file's mode is its own, and not one that its volume shows for every file. */
  async keepsModes(directory: string, stats: Stats): Promise<boolean> {
    if (await this.isNative(directory, stats)) return true;
    const answer = this.#keepsModes.get(stats.dev) ?? tryModes(directory).catch(ignore);
    this.#keepsModes.set(stats.dev, answer);
    // Where we may not write, we go by the mode: an invented one usually lets everyone write or execute.
    return (await answer) ?? (stats.mode & 0o003) === 0;
  }
}

async function tryModes(directory: string): Promise<boolean> {
  const probe = await StagedFile.create(directory, 0o600, STAGING_CALLS);
  try {
    for (const mode of [0o644, 0o600]) {
      await fchmod(probe.fd, mode).catch(ignoreUnsupported);
      if (modeOf(await fstat(probe.fd)) !== mode) return false;
    }
    return true;
  } finally {
    await probe.discard();
  }
}
