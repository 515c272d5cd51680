import { openCloud } from '../grounds/cloud.ts';
import { openDisk } from '../grounds/disk.ts';
import type { Ground } from '../grounds/ground.ts';
import type { Job } from '../jobs/job.ts';

/** Visits the jobs store by store, so that only one server runs at a time. */
export async function eachJob(
  jobs: readonly Job[],
  visit: (job: Job, ground: Ground) => Promise<void>,
): Promise<void> {
  for (const store of new Set(jobs.map((job) => job.store))) {
    const ground = store === 'disk' ? openDisk() : await openCloud(store);
    try {
      for (const job of jobs) if (job.store === store) await visit(job, ground);
    } finally {
      await ground.close();
    }
  }
}
