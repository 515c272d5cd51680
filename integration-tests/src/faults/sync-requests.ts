import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { FileStorage } from '@larder/file-storage';
import { LocalStorageAdapter } from '@larder/local-fs';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import type { Rig, SetUp } from './rig.ts';

const COUNT = 12;
const FILES = Object.fromEntries(Array.from({ length: COUNT }, (_, n) => [`d${n % 2}/f${n}.txt`, `é ${n}`]));
const LONG_AGO = Date.UTC(2020, 0, 1, 0, 0, 0, 5);

/** S3 lists its times in whole seconds, so only a later second shows which of two files was stored first. */
const nextSecond = (): Promise<void> => setTimeout(1020 - (Date.now() % 1000));

async function disk(): Promise<FileStorage> {
  const root = await mkdtemp(join(tmpdir(), 'larder-sync-'));
  onTestFinished(() => rm(root, { recursive: true, force: true }));
  return new FileStorage(new LocalStorageAdapter(root));
}

async function expectFiles(storage: FileStorage): Promise<void> {
  for (const [path, text] of Object.entries(FILES)) expect(await storage.readToString(path)).toBe(text);
}

/** The methods of the requests that the work makes: those that name one of the files, and all the others. */
async function requestsOf(
  rig: Rig,
  work: () => Promise<unknown>,
): Promise<Record<'files' | 'others', string[]>> {
  rig.relay.reset();
  await work();
  const methods = (ofFiles: boolean): string[] =>
    rig.relay.requests
      .filter(({ url }) => /f\d+\.txt|uploadType/.test(url) === ofFiles)
      .map(({ method }) => method);
  return { files: methods(true), others: methods(false) };
}

async function sync(from: FileStorage, into: FileStorage, expected: object, options = {}): Promise<void> {
  expect(await from.syncDirectory('', '', { into, ...options })).toMatchObject(expected);
}

export function syncRequests(setUp: SetUp): void {
  afterEach(() => void vi.useRealTimers());

  test('costs a request for each copy, and a listing for all that is unchanged', async () => {
    const [rig, local, copy] = [await setUp(), await disk(), await disk()];
    for (const [path, text] of Object.entries(FILES))
      await local.write(path, text, { lastModified: LONG_AGO });
    const onlyAListing = { files: [], others: ['GET'] };

    await nextSecond();
    const up = await requestsOf(rig, () => sync(local, rig.storage, { copied: COUNT }));
    // GCS may ask about a file in each directory, to learn whether that is public.
    expect(
      up.files.filter((method) => method !== 'GET'),
      rig.transcript(),
    ).toHaveLength(COUNT);
    expect(rig.relay.requests.length, rig.transcript()).toBeLessThanOrEqual(COUNT + 5);
    expect(await requestsOf(rig, () => sync(local, rig.storage, { skipped: COUNT }))).toEqual(onlyAListing);

    await nextSecond();
    const down = () => sync(rig.storage, copy, { copied: COUNT }, { retainVisibility: false });
    expect(await requestsOf(rig, down)).toEqual({ files: Array(COUNT).fill('GET'), others: ['GET'] });
    expect(await requestsOf(rig, () => sync(rig.storage, copy, { skipped: COUNT }))).toEqual(onlyAListing);
    await expectFiles(copy);

    // Neither the same size nor the same bytes hide a change.
    await rig.direct.write('d0/f0.txt', 'é X');
    await rig.direct.write('d1/f1.txt', 'é 1', { metadata: { owner: 'new' } });
    await sync(rig.storage, copy, { copied: 2 });
    expect(await copy.statFile('d1/f1.txt')).toMatchObject({ metadata: { owner: 'new' } });
    await rig.direct.deleteFile('d1/f1.txt');
    await local.write('d0/f2.txt', 'é 2', { lastModified: LONG_AGO + 60_000, cacheControl: 'no-store' });
    await sync(local, rig.storage, { copied: 3 });
    expect(await rig.direct.statFile('d0/f2.txt')).toMatchObject({ cacheControl: 'no-store' });
    await expectFiles(rig.direct);
  });

  test('asks at most once about the visibility of each download', async () => {
    const [rig, copy] = [await setUp(), await disk()];
    for (const [path, text] of Object.entries(FILES)) await rig.direct.write(path, text);
    const { files, others } = await requestsOf(rig, () => sync(rig.storage, copy, { copied: COUNT }));
    expect(files.length, rig.transcript()).toBeLessThanOrEqual(2 * COUNT);
    expect(others.length, rig.transcript()).toBeLessThanOrEqual(4);
    expect(await copy.visibility('d0/f0.txt')).toBe('private');
  });

  test('stops reading a file that it first copied while that was fresh', async () => {
    const [rig, copy] = [await setUp(), await disk()];
    const now = Math.floor(Date.now() / 1000) * 1000;
    vi.useFakeTimers({ toFake: ['Date'], now });
    // It is sent in parts where that takes few bytes, and then the listing has no MD5.
    const chunkSize = rig.chunkSize;
    const size = chunkSize < 1024 * 1024 ? 3 * chunkSize : 200_000;
    await rig.direct.write('f0.txt', Buffer.alloc(size, 'a'), { lastModified: now, chunkSize });
    await sync(rig.storage, copy, { copied: 1 });

    vi.setSystemTime(now + 10_000);
    await sync(rig.storage, copy, { skipped: 1 });
    expect(await copy.statFile('f0.txt')).toMatchObject({ lastModifiedMs: now, size });
    const { files } = await requestsOf(rig, () => sync(rig.storage, copy, { skipped: 1 }));
    expect(files, rig.transcript()).not.toContain('GET');
  });
}
