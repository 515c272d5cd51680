import { check, smallFile } from '../contents.ts';
import { type Setting, type Work, withClient } from './job.ts';
import { checkFiles } from './small-files.ts';
import { plantTree, RollCall, TREE } from './tree.ts';

function listing(withSizes: boolean): Work {
  return {
    prepare: plantTree,
    begin: withClient((client, count) => {
      const roll = new RollCall(count);
      return { run: () => client.list(TREE, withSizes, roll.onFile), check: () => roll.check(withSizes) };
    }),
  };
}

export const listNames: Work = listing(false);
export const listSizes: Work = listing(true);

export const deleteTree: Work = {
  prepare: plantTree,
  begin: withClient((client) => ({ run: () => client.deleteTree(TREE) })),
  checkStore: async (ground) => check((await ground.countFiles(TREE)) === 0, 'files are left'),
};

async function openStorage({ site }: Setting) {
  return (await import('../contenders/larder.ts')).openLarder(site);
}

/** Larder alone. */
export const pageOneDirectory: Work = {
  async prepare(ground, count) {
    await ground.makeDirectory(TREE);
    for (let index = 0; index < count; index += 1)
      await ground.put(`${TREE}/f${index}.bin`, smallFile(index));
  },
  async begin(setting) {
    const storage = await openStorage(setting);
    const roll = new RollCall(setting.size);
    async function run(): Promise<void> {
      let cursor: string | undefined;
      do {
        const page = await storage.listPage(TREE, { limit: 100, cursor });
        for (const entry of page.entries) if (entry.isFile) roll.onFile(entry.path, entry.size);
        cursor = page.cursor;
      } while (cursor);
    }
    return { run, check: () => roll.check(true) };
  },
};

/** Larder alone. */
export const syncTree: Work = {
  prepare: plantTree,
  async begin(setting) {
    const storage = await openStorage(setting);
    return { run: () => storage.syncDirectory(TREE, `copy/${TREE}`, { delete: true }) };
  },
  checkStore: (ground, count) => checkFiles(ground, count, 'copy/'),
};
