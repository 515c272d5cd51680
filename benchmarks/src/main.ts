import { measureBundles } from './bundles.ts';
import { type Order, readCommandLine, USAGE } from './command-line.ts';
import { requireRclone } from './contenders/require-rclone.ts';
import { GROWTH_JOBS, JOBS, NO_SDK_JOBS } from './jobs/index.ts';
import type { Job } from './jobs/job.ts';
import { type Findings, paired, publish } from './reporting/publish.ts';
import {
  bundleTable,
  bundleVerdict,
  describeResult,
  growthTable,
  soakTable,
  targetTable,
} from './reporting/tables.ts';
import { eachJob } from './running/each-job.ts';
import { measure, type Result } from './running/measure.ts';
import { hasGrown, soak } from './soak/soak.ts';

const SOAK_SECONDS = 600;

// No SDK may look for credentials on the network, here or in a child process.
Object.assign(process.env, { AWS_EC2_METADATA_DISABLED: 'true', METADATA_SERVER_DETECTION: 'none' });

// Versity closes the connection after each request unless it is told to keep it, as S3 does.
process.env.VGW_KEEP_ALIVE = 'true';

// An exit removes the files, which may be gigabytes. A signal alone would not.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

async function carryOut({ jobs, soaks, publishes, plan }: Order): Promise<void> {
  if (plan.contenders.includes('rclone')) requireRclone(jobs);
  const findings: Findings = { jobs: {}, growth: {} };
  if (jobs.some((job) => NO_SDK_JOBS.includes(job))) findings.bundles = measureBundles();
  const results = new Map<Job, Result>();
  await eachJob(jobs, async (job, ground) => {
    const result = await measure(job, ground, plan);
    console.log(describeResult([job, result]));
    results.set(job, result);
    if (JOBS.includes(job)) findings.jobs[job.name] = result;
    if (publishes) publish(findings);
  });
  const growing = jobs.filter((job) => GROWTH_JOBS.includes(job));
  await eachJob(growing, async (job, ground) => {
    const large = await measure(job, ground, { ...plan, scale: 10 * plan.scale });
    console.log(describeResult([job, large]));
    findings.growth[job.name] = { small: results.get(job) as Result, large };
    if (publishes) publish(findings);
  });

  const [measured, grown] = [paired(JOBS, findings.jobs), paired(GROWTH_JOBS, findings.growth)];
  if (measured.length > 0 && plan.scale === 1) console.log(`\n${targetTable(measured)}`);
  if (grown.length > 0 && plan.scale === 1) console.log(`\n${growthTable(grown)}`);
  if (findings.bundles)
    console.log(`\n${bundleTable(findings.bundles)}\n\n${bundleVerdict(findings.bundles)}`);
  if (!soaks) return;
  findings.soak = await soak(SOAK_SECONDS * plan.scale, ['s3', 'azure', 'gcs']);
  console.log(soakTable(findings.soak));
  if (publishes) publish(findings);
  if (hasGrown(findings.soak))
    throw new Error('The process holds more at the end of the soak than early in it.');
}

try {
  const order = readCommandLine(process.argv.slice(2));
  if (order) await carryOut(order);
  else console.log(USAGE);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
