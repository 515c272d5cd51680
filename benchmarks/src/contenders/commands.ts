import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Command } from '../running/commands.ts';
import type { Bucket, CloudName } from './client.ts';
import type { Contender } from './index.ts';

export type CloudSite = { [Name in CloudName]: Bucket<Name> }[CloudName];

export interface Sync {
  readonly direction: 'up' | 'down';
  readonly local: string;
  /** A directory of the bucket. */
  readonly remote: string;
}

export const RCLONE_TUNING: readonly string[] = '--checksum --fast-list --transfers 32 --checkers 32'.split(
  ' ',
);

/** Like `larder sync`, `rclone copy` sends what differs and deletes nothing. */
export function syncCommand(
  contender: Contender,
  site: CloudSite,
  { direction, local, remote }: Sync,
): Command {
  const operands = (cloud: string): string[] => (direction === 'up' ? [local, cloud] : [cloud, local]);
  if (contender === 'rclone') {
    const settings = Object.entries(rcloneSettings(site));
    return {
      program: 'rclone',
      args: ['copy', '--config=', ...RCLONE_TUNING, ...operands(`bench:${site.bucket}/${remote}`)],
      env: Object.fromEntries(
        settings.map(([name, value]) => [`RCLONE_CONFIG_BENCH_${name.toUpperCase()}`, value]),
      ),
    };
  }
  const cli = dirname(createRequire(import.meta.url).resolve('@larder/cli/package.json'));
  // A trial that is being profiled has the command leave a profile beside its own.
  const profiling = process.execArgv
    .filter((flag) => flag.startsWith('--cpu-prof'))
    .map((flag) => flag.replace(/\.cpuprofile$/, '-command$&'));
  const url = site.url.replace('?', `${remote}?`);
  return {
    program: process.execPath,
    args: [...profiling, join(cli, 'bin/larder.js'), 'sync', ...operands(url)],
    env: site.env,
  };
}

/** Each names the relay and the test account, so that rclone looks for no endpoint and no credentials. */
function rcloneSettings({ store, service }: CloudSite): Record<string, string> {
  const { endpoint } = service;
  switch (store) {
    case 's3':
      return {
        type: 's3',
        provider: 'Other',
        endpoint,
        region: service.region,
        access_key_id: service.credentials.accessKeyId,
        secret_access_key: service.credentials.secretAccessKey,
      };
    case 'azure':
      return {
        type: 'azureblob',
        endpoint,
        account: service.credentials.accountName,
        key: service.credentials.accountKey,
      };
    case 'gcs':
      return { type: 'gcs', endpoint: `${endpoint}/storage/v1/`, anonymous: 'true' };
  }
}
