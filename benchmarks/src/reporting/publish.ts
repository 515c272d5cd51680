import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem, type } from 'node:os';
import type { Bundles } from '../bundles.ts';
import { GROWTH_JOBS, JOBS, NO_SDK_JOBS, RESUMABLE_JOBS, SYNC_JOBS } from '../jobs/index.ts';
import type { Job } from '../jobs/job.ts';
import type { Result } from '../running/measure.ts';
import type { SoakResult } from '../soak/soak.ts';
import { drawChart } from './chart.ts';
import * as tables from './tables.ts';

// Relative to the build's folder.
const RESULTS = new URL('../results.json', import.meta.url);
const PAGE = new URL('../../docs-site/benchmarks.md', import.meta.url);
const CHART = new URL('../../docs-site/benchmarks.svg', import.meta.url);

export interface Findings {
  readonly jobs: Record<string, Result>;
  readonly growth: Record<string, tables.Growth>;
  bundles?: Bundles | undefined;
  soak?: SoakResult | undefined;
}

function describeMachine(): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB of memory`;
  return `${cpus().length} cores of ${cpus()[0]?.model}, ${memory}, ${type()}, Node ${process.versions.node}`;
}

export function paired<Value>(jobs: readonly Job[], values: Record<string, Value>): [Job, Value][] {
  return jobs.filter((job) => job.name in values).map((job) => [job, values[job.name] as Value]);
}

/** Puts findings in the manual. Earlier ones stay for the jobs that were not run, if they are from this machine. */
export function publish(findings: Findings): void {
  const machine = describeMachine();
  const stored = existsSync(RESULTS) ? JSON.parse(readFileSync(RESULTS, 'utf8')) : undefined;
  const earlier: Partial<Findings> = stored?.machine === machine ? stored : {};
  const jobs = { ...earlier.jobs, ...findings.jobs };
  const growth = { ...earlier.growth, ...findings.growth };
  const soak = findings.soak ?? earlier.soak;
  const bundles = findings.bundles ?? earlier.bundles;
  writeFileSync(RESULTS, `${JSON.stringify({ machine, jobs, growth, bundles, soak }, null, 2)}\n`);

  const measured = paired(JOBS, jobs);
  const ofLibraries = measured.filter(
    ([job]) => ![...SYNC_JOBS, ...NO_SDK_JOBS, ...RESUMABLE_JOBS].includes(job),
  );
  const sections: Record<string, string> = {
    machine: `Measured on ${machine}.`,
    times: tables.timeTable(ofLibraries),
    memory: tables.memoryTable(ofLibraries),
    requests: tables.requestTable(ofLibraries),
    sync: tables.rivalTable(paired(SYNC_JOBS, jobs), 'rclone'),
    resumable: tables.rivalTable(paired(RESUMABLE_JOBS, jobs), 'write'),
    nosdk: tables.noSdkTable(paired(NO_SDK_JOBS, jobs)),
    bundles: bundles ? tables.bundleTable(bundles) : 'Not measured.',
    growth: tables.growthTable(paired(GROWTH_JOBS, growth)),
    soak: soak ? tables.soakTable(soak) : 'Not run on this machine.',
  };
  const page = readFileSync(PAGE, 'utf8').replace(
    /<!-- generated (\w+) -->.*?<!-- end -->/gs,
    (_, name: string) => `<!-- generated ${name} -->\n\n${sections[name]}\n\n<!-- end -->`,
  );
  writeFileSync(PAGE, page);
  writeFileSync(CHART, drawChart(measured));
}
