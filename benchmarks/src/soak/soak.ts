import { randomInt } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { startFront } from '../../../integration-tests/gcs/test/front/server.ts';
import * as network from '../../../integration-tests/src/network/index.ts';
import type { CloudName, Site } from '../contenders/client.ts';
import { loadCloud } from '../contenders/clouds.ts';
import { startLocalService } from '../grounds/cloud.ts';
import { openDisk } from '../grounds/disk.ts';
import { median } from '../running/measure.ts';
import { runProgram } from '../running/programs.ts';
import type { Holdings, LoadOrder, LoadReport } from './load.ts';

/** How far a figure may rise and still be noise: compiled code, and idle connections in the SDKs' pools. */
const SLACK: Holdings = { liveMb: 5, residentMb: 50, sockets: 10, descriptors: 0 };

export interface SoakResult extends Omit<LoadReport, 'samples'> {
  readonly seconds: number;
  readonly faults: number;
  /** Changes that a server confirmed after their caller had left. */
  readonly lateLandings: number;
  /** The medians of the second quarter, when the process is warm, and of the last. */
  readonly early: Holdings;
  readonly late: Holdings;
}

/** Spoils about one request in twenty. Silence is rare, as each costs seconds. */
function chooseFault(): network.Fault | undefined {
  const roll = randomInt(1000);
  if (roll < 12) return network.answer(503);
  if (roll < 24) return network.dropConnection();
  if (roll < 36) return network.loseReply();
  if (roll < 48) return network.cutAt(randomInt(100_000));
  if (roll < 49) return network.stallAt(randomInt(100_000));
  return roll < 50 ? network.silence() : undefined;
}

/** Runs a mixed load on the disk and on the clouds, through relays that inject faults. It rejects at a wrong byte. */
export async function soak(seconds: number, clouds: readonly CloudName[]): Promise<SoakResult> {
  if (process.platform !== 'linux')
    throw new Error('The soak counts descriptors in /proc, so it needs Linux.');
  const disk = openDisk();
  const sites: Site[] = [disk.site];
  const closers: (() => Promise<unknown>)[] = [disk.close];
  const relays = new Map<string, network.Relay>();
  let faults = 0;
  try {
    for (const store of clouds) {
      const service = await startLocalService(store);
      closers.push(() => service.stop());
      const { bucket, close } = await (await loadCloud(store)).connect(service);
      closers.push(close);
      // Alone, the emulator cannot resume an upload.
      const front = service.name === 'gcs' ? await startFront(service) : undefined;
      const relay = await network.startRelay((front ?? service).endpoint, { patient: true });
      relays.set(store, relay);
      closers.push(async () => front?.stop(), relay.stop);
      relay.intercept(() => {
        const fault = chooseFault();
        if (fault) faults += 1;
        return fault;
      });
      sites.push({ store, service: { ...service, endpoint: relay.endpoint }, bucket } as Site);
    }
    const settling = await network.startScriptedServer(async ({ path }) => {
      // A request that was sent just before this one may not have been read yet.
      for (let turn = 0; turn < 3; turn += 1) await setTimeout(1);
      await relays.get(path.slice(1))?.answered();
      return {};
    });
    closers.push(settling.stop);
    const order: LoadOrder = { sites, seconds, settling: settling.endpoint };
    const { samples, ...tally } = await runProgram<LoadReport>('load', order, ['--expose-gc']);
    const quarter = samples.length / 4;
    const [early, late] = [typical(samples.slice(quarter, 2 * quarter)), typical(samples.slice(-quarter))];
    const lateLandings = [...relays.values()].flatMap((relay) => relay.requests.filter(landedLate)).length;
    return { ...tally, seconds, faults, lateLandings, early, late };
  } finally {
    for (const close of closers.reverse()) await close();
  }
}

function landedLate({ answeredLate, method, status = 500 }: network.RelayedRequest): boolean {
  return answeredLate === true && method !== 'GET' && method !== 'HEAD' && status < 300;
}

const FIGURES = Object.keys(SLACK) as (keyof Holdings)[];

function typical(samples: readonly Holdings[]): Holdings {
  const typical = { ...SLACK };
  for (const figure of FIGURES) typical[figure] = median(samples.map((sample) => sample[figure]));
  return typical;
}

export function hasGrown({ early, late }: SoakResult): boolean {
  return FIGURES.some((figure) => late[figure] > early[figure] + SLACK[figure]);
}
