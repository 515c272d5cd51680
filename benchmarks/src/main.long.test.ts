import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { measureBundles } from './bundles.ts';
import { openClient } from './contenders/index.ts';
import { checkLargeFile, largeFile, smallFile } from './contents.ts';
import { openDisk } from './grounds/disk.ts';
import { deleteTree, listNames, listSizes } from './jobs/directories.ts';
import { readStream, readWhole, writeStream } from './jobs/large-files.ts';
import { readSmall, statSmall, writeSmall } from './jobs/small-files.ts';
import { judge } from './reporting/verdict.ts';

vi.mock('./contenders/index.ts', async (original) => ({ ...(await original()), openClient: vi.fn() }));

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const bench = async (line) =>
  (await promisify(execFile)(process.execPath, [main, ...line.split(' ')])).stdout;

test('every contender does a job, in a process of its own', async () => {
  const lines = (await bench('disk/write --scale 0.002 --rounds 1')).trim().split('\n');
  expect(lines.map((line) => line.trim().split(' ')[0])).toEqual(
    'disk/write Larder bare Flystorage Flydrive files-sdk OpenDAL'.split(' '),
  );
});

test('the relay counts the requests', async () => {
  const output = await bench('azure/read --scale 0.02 --rounds 1 --only larder,opendal');
  expect(output).toMatch(/Larder .* 8 requests/);
  expect(output).toMatch(/OpenDAL .* 8 requests/);
});

test('the command and rclone take the four steps of a sync, and an unchanged file costs Larder no request', async () => {
  const output = await bench('sync/s3 --scale 0.005 --rounds 1');
  const requests = (name) =>
    Array.from(output.matchAll(new RegExp(`${name} .* (\\d+) requests`, 'g')), ([, n]) => Number(n));
  expect(requests('Larder')).toEqual([11, 1, 11, 1]);
  expect(requests('rclone')).toHaveLength(4);
});

test('says how to get rclone', async () => {
  const run = promisify(execFile)(process.execPath, [main, 'sync'], { env: { PATH: '' } });
  await expect(run).rejects.toMatchObject({ stderr: expect.stringContaining('apt-get install rclone') });
});

test('a trial that is out of time is a result for a peer, and an error for Larder', async () => {
  const line = 'disk/write --scale 0.002 --limit 0.001 --only';
  expect(await bench(`${line} flydrive`)).toMatch(/Flydrive +out of time/);
  await expect(bench(`${line} larder`)).rejects.toMatchObject({
    stderr: expect.stringContaining('took more than'),
  });
});

test("no module of Larder's is in a peer's process", () => {
  const dist = new URL('../dist/', import.meta.url);
  const loaded = new Set(
    readdirSync(dist).filter((name) => /^(?:trial|ciphers|bare|fly|files-sdk|opendal).*\.js$/.test(name)),
  );
  expect(loaded.size).toBeGreaterThanOrEqual(10);
  for (const name of loaded) {
    const code = readFileSync(new URL(name, dist), 'utf8');
    expect(code, name).not.toMatch(/(?:from |import\()"@larder\//);
    for (const [, next] of code.matchAll(/(?:from |import\()"\.\/(?!larder)(.+?)"/g)) loaded.add(next);
  }
});

test.each([
  ['disk/wirte', 'no job or group'],
  ['disk --only nobody', 'no contender'],
  ['disk --rounds 0', 'above 0'],
  ['disk --scale 0.1 --publish', 'leave out'],
])('refuses %s', async (line, message) => {
  await expect(bench(line)).rejects.toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
});

const damaged = (size) => Buffer.concat([...largeFile(size)]).fill(0, size - 8);

test.each([
  ['writes other bytes', writeSmall, (put) => ({ write: (path) => put(path, smallFile(99)) })],
  ['reads other bytes', readSmall, () => ({ read: async () => smallFile(99) })],
  ['gives another size', statSmall, () => ({ sizeOf: async () => 1 })],
  ['damages an upload', writeStream, (put) => ({ writeStream: (path) => put(path, damaged(20)) })],
  ['damages a stream', readStream, () => ({ readStream: async () => [damaged(20)] })],
  ['cuts a file short', readWhole, () => ({ read: async () => Buffer.concat([...largeFile(19)]) })],
  ['lists too little', listNames, () => ({ list: async (_, __, onFile) => onFile('tree/d0/f0.bin') })],
  ['lists a stranger', listSizes, () => ({ list: async (_, __, onFile) => onFile('tree/other') })],
  ['deletes nothing', deleteTree, () => ({ deleteTree: async () => {} })],
])('a contender that %s is caught', async (_, work, cheat) => {
  const ground = openDisk();
  onTestFinished(ground.close);
  vi.mocked(openClient).mockResolvedValue(cheat(ground.put));
  async function run() {
    await work.prepare?.(ground, 20);
    const attempt = await work.begin({ contender: 'bare', site: ground.site, size: 20 });
    await attempt.run();
    await attempt.check?.();
    await work.checkStore?.(ground, 20);
  }
  await expect(run()).rejects.toThrow('Wrong result');
});

test('right bytes pass however they are cut', async () => {
  const bytes = Buffer.concat([...largeFile(200_000)]);
  await expect(checkLargeFile([bytes.subarray(0, 7), bytes.subarray(7)], 200_000)).resolves.toBeUndefined();
});

test('a target is judged against the best peer, and never against the bare platform in its place', () => {
  const scores = {
    Larder: { ms: 30, peakMb: 250 },
    bare: { ms: 10 },
    Flydrive: { ms: 60 },
    OpenDAL: { ms: 40 },
  };
  expect(judge({ ratio: 1, rival: 'best peer', peakMb: 200 }, { scores })).toEqual({
    ratio: 0.75,
    misses: ['memory'],
  });
});

test('a target can judge another contender than Larder, by its memory too', () => {
  const target = { subject: 'no-SDK', ratio: 1, rival: 'Larder', inLessMemory: true };
  const scores = { 'no-SDK': { ms: 30, peakMb: 150 }, Larder: { ms: 60, peakMb: 140 } };
  expect(judge(target, { scores })).toEqual({ ratio: 0.5, misses: ['memory'] });
});

test('the bundles hold what they are named for', () => {
  const { coreKb, noSdkKb, ownCodeKb, sdkKb } = measureBundles();
  expect(ownCodeKb).toBeLessThan(noSdkKb);
  expect(coreKb).toBeLessThan(noSdkKb);
  expect(noSdkKb).toBeLessThan(sdkKb / 2);
});
