import { check, smallFile } from '../contents.ts';
import type { Ground } from '../grounds/ground.ts';
import { inLanes } from '../in-lanes.ts';
import { type Work, withClient } from './job.ts';
import { makeDirectories, pathOf, plantTree } from './tree.ts';

export function checkFiles(ground: Ground, count: number, directory = ''): Promise<void> {
  return inLanes(count, async (index) => {
    const chunks: Uint8Array[] = [];
    for await (const chunk of await ground.get(directory + pathOf(index, count))) chunks.push(chunk);
    check(smallFile(index).equals(Buffer.concat(chunks)), 'a file was stored with other bytes');
  });
}

export const writeSmall: Work = {
  prepare: makeDirectories,
  begin: withClient((client, count) => ({
    run: () => inLanes(count, (index) => client.write(pathOf(index, count), smallFile(index))),
  })),
  checkStore: checkFiles,
};

export const overwriteSmall: Work = {
  ...writeSmall,
  async prepare(ground, count) {
    await makeDirectories(ground, count);
    await inLanes(count, (index) => ground.put(pathOf(index, count), smallFile(index + 1)));
  },
};

export const readSmall: Work = {
  prepare: plantTree,
  begin: withClient((client, count) => ({
    run: () =>
      inLanes(count, async (index) => {
        check(smallFile(index).equals(await client.read(pathOf(index, count))), 'other bytes were read');
      }),
  })),
};

export const statSmall: Work = {
  prepare: plantTree,
  begin: withClient((client, count) => ({
    run: () =>
      inLanes(count, async (index) => {
        check((await client.sizeOf(pathOf(index, count))) === smallFile(index).length, 'another size');
      }),
  })),
};
