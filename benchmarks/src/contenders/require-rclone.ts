import { spawnSync } from 'node:child_process';
import type { Job } from '../jobs/job.ts';

/** An older rclone takes Azure's endpoint for the end of a host name, and would not stay on this machine. */
const LEAST_MINOR_FOR_AZURE = 62;

/** Fails before any job has run, if one needs an rclone that this machine lacks. */
export function requireRclone(jobs: readonly Job[]): void {
  const stores = jobs.filter((job) => job.contenders.includes('rclone')).map((job) => job.store);
  if (stores.length === 0) return;
  const { stdout } = spawnSync('rclone', ['version', '--config='], { encoding: 'utf8' });
  const [, major, minor] = /^rclone v(\d+)\.(\d+)/.exec(stdout ?? '') ?? [];
  const isRecent = Number(major) > 1 || Number(minor) >= LEAST_MINOR_FOR_AZURE;
  if (major && (isRecent || !stores.includes('azure'))) return;
  throw new Error(
    `The sync jobs need rclone on PATH, and those on Azure need 1.${LEAST_MINOR_FOR_AZURE} or later. Get it with ` +
      '"conda install -c conda-forge rclone" or "brew install rclone". Debian\'s, from "apt-get install rclone", ' +
      'does for S3 and GCS. To go without it, name other jobs or give --only.',
  );
}
