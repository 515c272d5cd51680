import assert from 'node:assert/strict';
import type { FileStorage, StorageErrorCode } from '@larder/file-storage';
import type { Model } from './model.ts';
import type { Random } from './random.ts';

export interface World {
  readonly storage: FileStorage;
  readonly model: Model;
  readonly random: Random;
  /** Records a call, before it is made, for the report of a failure. */
  readonly log: (call: string, ...args: unknown[]) => void;
}

export type Operation = (world: World) => Promise<void>;

// Few names, so that calls collide. Some start others, and none is both a file and a directory, which a disk forbids.
export const PREFIXES: readonly string[] = ['a/', 'a/b/', 'a/b/c/', 'ab/', 'a-b/', '0/', 'é +%/'];
const NAMES = ['a.txt', 'a0', 'b.json', 'x %20+.bin', '倉'];

export function anyPrefix({ random }: World): string {
  return random.pick(['', ...PREFIXES]);
}

export function anyPath(world: World): string {
  return anyPrefix(world) + world.random.pick(NAMES);
}

/** Mostly a file that exists. */
export function likelyPath(world: World): string {
  const existing = [...world.model.files.keys()];
  return existing.length === 0 || world.random.oneIn(5) ? anyPath(world) : world.random.pick(existing);
}

export function failsWith(call: Promise<unknown>, code: StorageErrorCode): Promise<void> {
  return assert.rejects(call, { code });
}
