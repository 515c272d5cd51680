import assert from 'node:assert/strict';
import { FileStorage } from '@larder/file-storage';
import type { StorageAdapter, StoragePlugin } from '@larder/file-storage/adapter';
import * as changes from './changes.ts';
import * as checks from './checks.ts';
import { Model } from './model.ts';
import { Random } from './random.ts';
import type { Operation, World } from './world.ts';

export interface ModelOptions {
  readonly seed: number;
  /** The default is 200. */
  readonly steps?: number;
  readonly plugins?: readonly StoragePlugin[];
  /** Where to work. The default is the root. It must be empty, and is emptied afterwards. */
  readonly scope?: string;
  /** False for an emulator that ignores conditions on the target of a copy. */
  readonly conditionalCopies?: boolean;
}

const SHOWN_CALLS = 25;

function weightedOperations(conditionalCopies: boolean): Operation[] {
  const weights: [number, Operation][] = [
    [12, changes.write],
    [1, changes.writeFromFailingSource],
    [3, changes.transfer('copyFile', conditionalCopies)],
    [3, changes.transfer('moveFile', conditionalCopies)],
    [3, changes.deleteFiles],
    [1, changes.changeVisibility],
    [1, changes.changeDirectory('createDirectory')],
    [1, changes.changeDirectory('deleteDirectory')],
    [1, changes.transferDirectory('copyDirectory')],
    [1, changes.transferDirectory('moveDirectory')],
    [6, checks.readFile],
    [2, checks.readRange],
    [3, checks.list],
    [2, checks.listPages],
  ];
  return weights.flatMap(([weight, operation]) => Array<Operation>(weight).fill(operation));
}

/** Makes random calls on the adapter and on a model, and rejects with the seed and the last calls if they disagree. */
export async function runModel(adapter: StorageAdapter, options: ModelOptions): Promise<void> {
  const { seed, steps = 200, plugins, scope, conditionalCopies = true } = options;
  const root = new FileStorage(adapter, { plugins });
  const storage = scope ? root.scope(scope) : root;
  assert.deepEqual(
    await storage.list('', { limit: 1 }).toArray(),
    [],
    'The model test needs an empty place.',
  );

  const calls: string[] = [];
  const world: World = {
    storage,
    model: new Model(storage.capabilities.directories),
    random: new Random(seed),
    log: (call, ...args) => calls.push(`${call}(${JSON.stringify(args).slice(1, -1)})`),
  };
  const operations = weightedOperations(conditionalCopies);
  try {
    for (let step = 0; step < steps; step += 1) await world.random.pick(operations)(world);
    await checks.compareEverything(world);
  } catch (cause) {
    const trail = calls.slice(-SHOWN_CALLS).join('\n');
    throw new Error(`Seed ${seed} left the model at call ${calls.length}:\n${trail}\n${cause}`, { cause });
  } finally {
    await storage.deleteEverything();
  }
}
