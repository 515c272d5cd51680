import { loadavg } from 'node:os';
import type { Contender } from '../contenders/index.ts';
import type { Ground } from '../grounds/ground.ts';
import { type Job, rivalsOf, type Work } from '../jobs/job.ts';
import { runProgram } from './programs.ts';
import type { Timing, Trial } from './trial.ts';

/** A contender that has taken this long over a job, with the setting up and the checks, is not run again. */
const ENOUGH_MS = 10_000;
/** The same for Larder and its target's rival together. They stop in the same round, so both meet the same noise. */
const ENOUGH_FOR_TARGET_MS = 60_000;

export interface Plan {
  /** Replaces each job's own number, and its limit on time. */
  readonly rounds: number | undefined;
  /** Multiplies each job's size. */
  readonly scale: number;
  readonly contenders: readonly Contender[];
  /** Where each run leaves a CPU profile. */
  readonly profile: string | undefined;
}

/** One contender's runs of one job. Times, memory and requests are medians. */
export interface Score extends Timing {
  readonly runs: number;
  readonly fastestMs: number;
  readonly slowestMs: number;
  readonly requests: number | undefined;
}

export interface Result {
  readonly size: number;
  /** The machine's one-minute load average as the job ended, the job included. */
  readonly load: number;
  readonly scores: Partial<Record<Contender, Score>>;
}

type Run = Timing & Pick<Score, 'requests'>;

interface Entrant {
  readonly contender: Contender;
  readonly runs: Run[];
  spentMs: number;
}

const prepared = new WeakMap<Ground, { readonly work: Work; readonly size: number }>();

/** Runs a job in rounds. Each round starts with another contender, so that none always follows the same one. */
export async function measure(job: Job, ground: Ground, plan: Plan): Promise<Result> {
  const { work } = job;
  const size = Math.ceil(job.size * plan.scale);
  const field: Entrant[] = job.contenders
    .filter((contender) => plan.contenders.includes(contender))
    .map((contender) => ({ contender, runs: [], spentMs: 0 }));

  for (let round = 0; round < (plan.rounds ?? job.rounds); round += 1) {
    const first = round % field.length;
    const compared = comparedIn(job, field);
    const isDecided = compared.reduce((total, { spentMs }) => total + spentMs, 0) > ENOUGH_FOR_TARGET_MS;
    for (const entrant of [...field.slice(first), ...field.slice(0, first)]) {
      const { contender, runs, spentMs } = entrant;
      const hasHadEnough =
        compared.length > 1 && compared.includes(entrant) ? isDecided : spentMs > ENOUGH_MS;
      if (hasHadEnough && plan.rounds === undefined) continue;
      const start = performance.now();
      await prepare(ground, work, size);
      if (work.checkStore) prepared.delete(ground);
      runs.push(await runOnce({ job: job.name, contender, site: ground.site, size }, ground, plan));
      await work.checkStore?.(ground, size);
      entrant.spentMs += performance.now() - start;
    }
  }
  const scores = Object.fromEntries(field.map(({ contender, runs }) => [contender, scoreOf(runs)]));
  return { size, load: tenths(loadavg()[0] ?? 0), scores };
}

/** Larder, and the fastest so far of its target's rivals. */
function comparedIn({ target }: Job, field: readonly Entrant[]): Entrant[] {
  const typicalMs = ({ runs }: Entrant): number => median(runs.map((run) => run.ms));
  const rivals = field.filter(({ contender }) => target && rivalsOf(target).includes(contender));
  const fastest = rivals.toSorted((a, b) => typicalMs(a) - typicalMs(b))[0];
  return field.filter((entrant) => entrant.contender === 'Larder' || entrant === fastest);
}

/** Keeps what is there, if it is just what the work needs. */
async function prepare(ground: Ground, work: Work, size: number): Promise<void> {
  const last = prepared.get(ground);
  if (last && last.work.prepare === work.prepare && last.size === size) return;
  await ground.clear();
  await work.prepare?.(ground, size);
  await ground.settle();
  prepared.set(ground, { work, size });
}

async function runOnce(trial: Trial, ground: Ground, { profile }: Plan): Promise<Run> {
  const name = `${trial.job.replace('/', '-')}-${trial.contender}.cpuprofile`;
  const flags = profile ? ['--cpu-prof', `--cpu-prof-dir=${profile}`, `--cpu-prof-name=${name}`] : [];
  const before = await ground.countRequests();
  const timing = await runProgram<Timing>('trial', trial, flags).catch((error) => {
    throw new Error(`${trial.job}, ${trial.contender}: ${error.message}`);
  });
  const after = await ground.countRequests();
  return { ...timing, requests: after === undefined ? undefined : after - (before ?? 0) };
}

function scoreOf(runs: readonly Run[]): Score {
  const times = runs.map((run) => run.ms);
  return {
    runs: runs.length,
    ms: tenths(median(times)),
    cpuMs: tenths(median(runs.map((run) => run.cpuMs))),
    fastestMs: tenths(Math.min(...times)),
    slowestMs: tenths(Math.max(...times)),
    peakMb: Math.round(median(runs.map((run) => run.peakMb))),
    youngMb: Math.round(median(runs.map((run) => run.youngMb))),
    requests: runs[0]?.requests === undefined ? undefined : median(runs.map((run) => run.requests ?? 0)),
  };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

function tenths(value: number): number {
  return Math.round(value * 10) / 10;
}
