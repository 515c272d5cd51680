// A program that does one job once, as one contender.
import type { Site } from '../contenders/client.ts';
import type { Contender } from '../contenders/index.ts';
import { ALL_JOBS } from '../jobs/index.ts';

export interface Trial {
  readonly job: string;
  readonly contender: Contender;
  readonly site: Site;
  readonly size: number;
}

export interface Timing {
  readonly ms: number;
  /** Of all threads. Other work on the machine disturbs it less than `ms`. */
  readonly cpuMs: number;
  readonly peakMb: number;
  /** The size of V8's young generation at the end. It grows with the rate of garbage, up to a fixed limit. */
  readonly youngMb: number;
}

/** On Linux, `maxRSS` starts at the size of the parent process. */
function peakBytes(): number {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS * 1024;
  const status = process.getBuiltinModule('node:fs').readFileSync('/proc/self/status', 'utf8');
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) * 1024;
}

function youngBytes(): number {
  const spaces = process.getBuiltinModule('node:v8').getHeapSpaceStatistics();
  return spaces.find((space) => space.space_name === 'new_space')?.space_size ?? 0;
}

const trial: Trial = JSON.parse(process.argv[2] ?? '');
const job = ALL_JOBS.find(({ name }) => name === trial.job);
if (!job) throw new Error(`There is no job ${trial.job}.`);

const attempt = await job.work.begin(trial);
const [cpuAtStart, start] = [process.cpuUsage(), performance.now()];
await attempt.run();
const ms = performance.now() - start;
const { user, system } = process.cpuUsage(cpuAtStart);
const timing: Timing = {
  ms,
  cpuMs: (user + system) / 1000,
  peakMb: peakBytes() / 1e6,
  youngMb: attempt.usage ? 0 : youngBytes() / 1e6,
  ...attempt.usage?.(),
};
await attempt.check?.();
process.stdout.write(`${JSON.stringify(timing)}\n`, () => process.exit());
