// A resumable upload of a local file, against Larder's own plain write of that file.
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { FileStorage } from '@larder/file-storage';
import { notOffered, type Site } from '../contenders/client.ts';
import { check, checkLargeFile, largeFile } from '../contents.ts';
import type { Ground } from '../grounds/ground.ts';
import type { Attempt, Setting, Work } from './job.ts';

const PATH = 'large.bin';

function folderOf(site: Site): string {
  return site.store === 'disk' ? notOffered(site) : site.folder;
}

async function openStorage(site: Site): Promise<FileStorage> {
  return (await import('../contenders/larder.ts')).openLarder(site);
}

async function plantSource({ site }: Ground, size: number): Promise<void> {
  await mkdir(folderOf(site), { recursive: true });
  await writeFile(join(folderOf(site), PATH), largeFile(size));
}

/** Leaves the store as a sender does that dies halfway, with parts in flight. */
async function plantHalf(ground: Ground, size: number): Promise<void> {
  await plantSource(ground, size);
  const upload = await (await openStorage(ground.site)).createUpload(PATH, { size });
  const crash = new AbortController();
  await upload
    .send(join(folderOf(ground.site), PATH), {
      signal: crash.signal,
      onProgress: ({ fraction = 0 }) => fraction >= 0.5 && crash.abort(),
    })
    .catch(() => {});
  check((await upload.parts()).length * upload.partSize >= size / 2, 'acknowledged parts were lost');
}

function against(
  resumable: (storage: FileStorage, source: string, size: number) => Promise<Attempt>,
): Work['begin'] {
  return async ({ contender, site, size }: Setting) => {
    const [storage, source] = [await openStorage(site), join(folderOf(site), PATH)];
    return contender === 'write'
      ? { run: () => storage.copyFromFs(source, PATH) }
      : resumable(storage, source, size);
  };
}

const checkStore: Work['checkStore'] = async (ground, size) => checkLargeFile(await ground.get(PATH), size);

export const sendWhole: Work = {
  prepare: plantSource,
  begin: against(async (storage, source, size) => ({
    run: async () => (await storage.createUpload(PATH, { size })).send(source),
  })),
  checkStore,
};

export const sendRest: Work = {
  prepare: plantHalf,
  begin: against(async (storage, source, size) => {
    const [{ id } = { id: '' }] = await storage.listUploads();
    const totals: number[] = [];
    return {
      run: async () =>
        (await storage.resumeUpload(id)).send(source, {
          onProgress: ({ bytesWritten }) => totals.push(bytesWritten),
        }),
      check: () => check((totals[0] ?? 0) >= size / 2, 'stored parts were sent again'),
    };
  }),
  checkStore,
};
