import { loadavg } from 'node:os';
import type { Contender } from '../contenders/index.ts';
import type { Ground } from '../grounds/ground.ts';
import { type Job, rivalsOf, subjectOf, type Work } from '../jobs/job.ts';
import { OutOfTime, runProgram } from './programs.ts';
import type { Timing, Trial } from './trial.ts';

/** A contender that takes this many times as long as Larder is not run again, unless it is the target's rival. */
const FAR_SLOWER = 3;

/** How long a job may take. The times include the setting up and the checks. */
export interface Pace {
  readonly mostRounds: number;
  /** A contender that has taken this long over a job is not run again. */
  readonly enoughMs: number;
  /** The same for Larder and its target's rival together. They stop in the same round, so both meet the same noise. */
  readonly enoughForTargetMs: number;
  /** A trial that takes longer is ended. That is a result for a peer, and an error for Larder. */
  readonly limitMs: number;
}

export const THOROUGH: Pace = {
  mostRounds: Infinity,
  enoughMs: 10_000,
  enoughForTargetMs: 60_000,
  limitMs: 120_000,
};
export const QUICK: Pace = { mostRounds: 7, enoughMs: 0, enoughForTargetMs: 5_000, limitMs: 30_000 };

export interface Plan {
  readonly pace: Pace;
  /** Replaces each job's own number, and the pace's limits on repeats. */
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
  /** A run was ended at the time limit, which then stands in for its time. It has no other figures. */
  readonly isOutOfTime?: true;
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

type Run = Timing & Pick<Score, 'requests' | 'isOutOfTime'>;

interface Entrant {
  readonly contender: Contender;
  readonly runs: Run[];
  spentMs: number;
}

const prepared = new WeakMap<Ground, { readonly work: Work; readonly size: number }>();

/** Runs a job in rounds. Each round starts with another contender, so that none always follows the same one. */
export async function measure(job: Job, ground: Ground, plan: Plan): Promise<Result> {
  const { work } = job;
  const { pace } = plan;
  const size = Math.ceil(job.size * plan.scale);
  const field: Entrant[] = job.contenders
    .filter((contender) => plan.contenders.includes(contender))
    .map((contender) => ({ contender, runs: [], spentMs: 0 }));

  for (let round = 0; round < (plan.rounds ?? Math.min(job.rounds, pace.mostRounds)); round += 1) {
    const first = round % field.length;
    const compared = comparedIn(job, field);
    const isDecided = compared.reduce((total, { spentMs }) => total + spentMs, 0) > pace.enoughForTargetMs;
    for (const entrant of [...field.slice(first), ...field.slice(0, first)]) {
      const { contender, runs, spentMs } = entrant;
      const isCompared = compared.includes(entrant);
      const hasHadEnough = isCompared ? isDecided : spentMs > pace.enoughMs;
      if (hasHadEnough && plan.rounds === undefined) continue;
      if (runs.at(-1)?.isOutOfTime || (!isCompared && isFarSlower(entrant, field))) continue;
      const start = performance.now();
      await prepare(ground, work, size);
      if (work.checkStore) prepared.delete(ground);
      const trial = { job: job.name, contender, site: ground.site, size };
      const run = await runOnce(trial, ground, plan, job.limitMs ?? pace.limitMs);
      runs.push(run);
      if (!run.isOutOfTime) await work.checkStore?.(ground, size);
      entrant.spentMs += performance.now() - start;
    }
  }
  const scores = Object.fromEntries(field.map(({ contender, runs }) => [contender, scoreOf(runs)]));
  return { size, load: tenths(loadavg()[0] ?? 0), scores };
}

function typicalMs({ runs }: Entrant): number {
  return median(runs.map((run) => run.ms));
}

function isFarSlower(entrant: Entrant, field: readonly Entrant[]): boolean {
  return field.some(
    (ours) => ours.contender === 'Larder' && typicalMs(entrant) > FAR_SLOWER * typicalMs(ours),
  );
}

/** Larder, and the fastest so far of its target's rivals. */
function comparedIn({ target }: Job, field: readonly Entrant[]): Entrant[] {
  const rivals = field.filter(({ contender }) => target && rivalsOf(target).includes(contender));
  const fastest = rivals.toSorted((a, b) => typicalMs(a) - typicalMs(b))[0];
  return field.filter((entrant) => entrant.contender === subjectOf(target) || entrant === fastest);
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

async function runOnce(trial: Trial, ground: Ground, { profile }: Plan, limitMs: number): Promise<Run> {
  const name = `${trial.job.replaceAll('/', '-')}-${trial.contender}.cpuprofile`;
  const flags = profile ? ['--cpu-prof', `--cpu-prof-dir=${profile}`, `--cpu-prof-name=${name}`] : [];
  const before = await ground.countRequests();
  const timing = await runProgram<Timing>('trial', trial, flags, limitMs).catch((error) => {
    if (error instanceof OutOfTime && trial.contender !== 'Larder') return undefined;
    throw new Error(`${trial.job}, ${trial.contender}: ${error.message}`);
  });
  if (!timing)
    return { ms: limitMs, cpuMs: 0, peakMb: 0, youngMb: 0, requests: undefined, isOutOfTime: true };
  const after = await ground.countRequests();
  return { ...timing, requests: after === undefined ? undefined : after - (before ?? 0) };
}

function scoreOf(runs: readonly Run[]): Score {
  const last = runs.at(-1);
  if (last?.isOutOfTime) return { ...last, runs: runs.length, fastestMs: last.ms, slowestMs: last.ms };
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
