// The `larder` command against rclone. The clock runs from the start of the command to its exit.
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { notOffered, type Site } from '../contenders/client.ts';
import { type CloudSite, type Sync, syncCommand } from '../contenders/commands.ts';
import { check, smallFile } from '../contents.ts';
import type { Ground } from '../grounds/ground.ts';
import { inLanes } from '../in-lanes.ts';
import { CommandRunner } from '../running/commands.ts';
import type { Attempt, Setting, Work } from './job.ts';
import { checkFiles } from './small-files.ts';
import { pathOf, TREE } from './tree.ts';

const MODIFIED = new Date('2020-01-01T00:00:00.125Z');
const [SOURCE, COPY] = ['source', 'copy'];

function cloud(site: Site): CloudSite {
  return site.store === 'disk' ? notOffered(site) : site;
}

function plantLocal(site: Site, name: string, count: number): void {
  for (let index = 0; index < count; index += 1) {
    const file = join(cloud(site).folder, name, pathOf(index, count));
    fs.mkdirSync(dirname(file), { recursive: true });
    fs.writeFileSync(file, smallFile(index));
    fs.utimesSync(file, MODIFIED, MODIFIED);
  }
}

function removeCopy(site: Site): void {
  fs.rmSync(join(cloud(site).folder, COPY), { recursive: true, force: true });
}

function checkCopy(site: Site, count: number, untouchedSince = Infinity): void {
  for (let index = 0; index < count; index += 1) {
    const file = join(cloud(site).folder, COPY, pathOf(index, count));
    check(smallFile(index).equals(fs.readFileSync(file)), 'a file was downloaded with other bytes');
    check(fs.statSync(file).ctimeMs <= untouchedSince, 'an unchanged file was downloaded again');
  }
}

/** Files are seldom made, uploaded and downloaded within one second, which is all that S3's times can tell apart. */
const letASecondPass = (): Promise<void> => setTimeout(1000);

async function plantSource({ site }: Ground, count: number): Promise<void> {
  plantLocal(site, SOURCE, count);
  await letASecondPass();
}

/** Leaves the folder and the bucket as a first sync does. */
async function plantBoth(ground: Ground, count: number): Promise<void> {
  await plantSource(ground, count);
  await inLanes(count, (index) => ground.put(pathOf(index, count), smallFile(index), MODIFIED));
  await letASecondPass();
}

function syncing({ contender, site }: Setting, ...directions: Sync['direction'][]): Attempt {
  const { folder } = cloud(site);
  const runner = new CommandRunner(folder);
  const commands = directions.map((direction) => {
    const local = join(folder, direction === 'up' ? SOURCE : COPY, TREE);
    return syncCommand(contender, cloud(site), { direction, local, remote: TREE });
  });
  return {
    async run() {
      for (const command of commands) await runner.run(command);
    },
    usage: () => runner.usage(),
  };
}

export const syncUp: Work = {
  prepare: plantSource,
  begin: async (setting) => syncing(setting, 'up'),
  checkStore: checkFiles,
};

export const syncUpAgain: Work = { prepare: plantBoth, begin: async (setting) => syncing(setting, 'up') };

export const syncDown: Work = {
  prepare: plantBoth,
  async begin(setting) {
    removeCopy(setting.site);
    return { ...syncing(setting, 'down'), check: () => checkCopy(setting.site, setting.size) };
  },
};

export const syncDownAgain: Work = {
  prepare: plantBoth,
  async begin(setting) {
    removeCopy(setting.site);
    plantLocal(setting.site, COPY, setting.size);
    const planted = Date.now() + 1;
    return { ...syncing(setting, 'down'), check: () => checkCopy(setting.site, setting.size, planted) };
  },
};

/** All four steps in turn. The memory is that of the step that needs most. */
export const syncRoundTrip: Work = {
  prepare: plantSource,
  begin: async (setting) => syncing(setting, 'up', 'up', 'down', 'down'),
  checkStore: async ({ site }, count) => checkCopy(site, count),
};
