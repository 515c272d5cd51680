// A program that keeps every store busy, and between spells of work looks at what its process holds.
import { once } from 'node:events';
import { readdirSync, readlinkSync } from 'node:fs';
import { get } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import type { Site } from '../contenders/client.ts';
import { openLarder } from '../contenders/larder.ts';
import { Exercise, type Tally } from './exercise.ts';

const SPELLS = 20;
const LANES_PER_STORE = 3;

export interface LoadOrder {
  readonly sites: readonly Site[];
  readonly seconds: number;
  /** A GET of this, with a store's name for its path, is answered once that store has done with every request so far. */
  readonly settling: string;
}

export interface Holdings {
  /** The heap and the buffers, after a collection. */
  readonly liveMb: number;
  readonly residentMb: number;
  readonly sockets: number;
  /** Descriptors other than sockets. */
  readonly descriptors: number;
}

export interface LoadReport extends Tally {
  readonly samples: readonly Holdings[];
}

function descriptorTargets(): string[] {
  return readdirSync('/proc/self/fd').flatMap((fd) => {
    try {
      return [readlinkSync(`/proc/self/fd/${fd}`)];
    } catch {
      return [];
    }
  });
}

async function sample(): Promise<Holdings> {
  // Buffers are freed a moment after the collection that finds them dead.
  for (let pass = 0; pass < 2; pass += 1) {
    await setTimeout(100);
    globalThis.gc?.();
  }
  const { heapUsed, external, rss } = process.memoryUsage();
  const targets = descriptorTargets();
  const sockets = targets.filter((target) => target.startsWith('socket:')).length;
  const liveMb = Math.round((heapUsed + external) / 1e6);
  return { liveMb, residentMb: Math.round(rss / 1e6), sockets, descriptors: targets.length - sockets };
}

const { sites, seconds, settling }: LoadOrder = JSON.parse(process.argv[2] ?? '');
const tally: Tally = { calls: 0, failures: 0, checkedBytes: 0 };

async function settle({ store }: Site): Promise<void> {
  if (store === 'disk') return;
  const [response] = await once(get(`${settling}/${store}`, { agent: false }), 'response');
  response.resume();
}

const exercises: Exercise[] = [];
for (const site of sites) {
  const storage = await openLarder(site);
  for (let lane = 0; lane < LANES_PER_STORE; lane += 1)
    exercises.push(new Exercise(storage.scope(`lane-${lane}`), tally, () => settle(site)));
}

const samples: Holdings[] = [];
for (let spell = 0; spell < SPELLS; spell += 1) {
  const end = performance.now() + (seconds * 1000) / SPELLS;
  await Promise.all(
    exercises.map(async (exercise) => {
      while (performance.now() < end) await exercise.step();
    }),
  );
  samples.push(await sample());
}
const report: LoadReport = { ...tally, samples };
process.stdout.write(`${JSON.stringify(report)}\n`, () => process.exit());
