import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { CONTENDERS } from './contenders/index.ts';
import { ALL_JOBS, JOBS } from './jobs/index.ts';
import type { Job } from './jobs/job.ts';
import { type Plan, QUICK, THOROUGH } from './running/measure.ts';

export const USAGE: string = `Usage: pnpm bench [job or group…] [options]

With no name it runs the whole table. The groups are disk, s3, no-sdk, azure, gcs, sync, resumable, cipher and growth; "soak" runs the soak.
Jobs: ${ALL_JOBS.map((job) => job.name).join(' ')}

  --only a,b     run only some of ${CONTENDERS.join(', ')}
  --quick        repeat only Larder and its target's rival, for about five seconds a job
  --rounds n     run each contender n times, but not a peer that is far slower than Larder
  --limit s      end a trial after s seconds: ${THOROUGH.limitMs / 1000} by default, ${QUICK.limitMs / 1000} with --quick
  --scale x      multiply each size, and the soak's ten minutes, by x
  --profile dir  leave a CPU profile of each job and contender there
  --publish      put the results in docs-site/benchmarks.md`;

export interface Order {
  readonly jobs: readonly Job[];
  readonly soaks: boolean;
  readonly publishes: boolean;
  readonly plan: Plan;
}

/** Undefined if it asks for help. */
export function readCommandLine(args: string[]): Order | undefined {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }] as const;
  const { values, positionals: names } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      only: text,
      quick: flag,
      limit: text,
      rounds: text,
      scale: text,
      profile: text,
      publish: flag,
      help: flag,
    },
  });
  if (values.help) return undefined;
  if (values.publish && (values.only ?? values.scale ?? values.profile) !== undefined) {
    throw new Error('--publish takes whole, undisturbed runs: leave out --only, --scale and --profile.');
  }
  const chosen = names.filter((name) => name !== 'soak').flatMap(jobsNamed);
  const pace = values.quick ? QUICK : THOROUGH;
  const limit = positive('limit', values.limit);
  return {
    jobs: names.length === 0 ? JOBS : [...new Set(chosen)],
    soaks: names.includes('soak'),
    publishes: values.publish ?? false,
    plan: {
      pace: limit === undefined ? pace : { ...pace, limitMs: Math.ceil(limit * 1000) },
      rounds: positive('rounds', values.rounds),
      scale: positive('scale', values.scale) ?? 1,
      contenders: values.only?.split(',').map(contenderNamed) ?? CONTENDERS,
      profile: values.profile && resolve(values.profile),
    },
  };
}

function jobsNamed(name: string): Job[] {
  const jobs = ALL_JOBS.filter((job) => job.name === name || job.name.startsWith(`${name}/`));
  if (jobs.length === 0) throw new Error(`There is no job or group ${JSON.stringify(name)}. See --help.`);
  return jobs;
}

function contenderNamed(name: string): Plan['contenders'][number] {
  const contender = CONTENDERS.find((known) => known.toLowerCase() === name.toLowerCase());
  if (!contender) throw new Error(`There is no contender ${JSON.stringify(name)}. See --help.`);
  return contender;
}

function positive(name: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (Number.isFinite(Number(text)) && Number(text) > 0) return Number(text);
  throw new Error(`--${name} must be a number above 0, not ${JSON.stringify(text)}.`);
}
