import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { open, readdir, readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { jsonLines, workspace } from './test/larder.ts';

const MEBIBYTE = Buffer.alloc(1024 * 1024, 'x');
const onLinux = test.runIf(process.platform === 'linux');

/** Starts a write from standard input, and waits until its staged file is there. */
async function startWrite({ start, at }) {
  const running = start(['cp', '-', 'd/file']);
  running.child.stdin.write(MEBIBYTE);
  running.child.stdin.write(MEBIBYTE);
  await vi.waitFor(async () => expect(await readdir(at('d'))).toHaveLength(2), { timeout: 60_000 });
  return running;
}

test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('%s keeps the old file and leaves nothing', async (signal) => {
  const space = await workspace({ 'd/file': 'old' });
  const { child, ended } = await startWrite(space);
  child.kill(signal);
  expect(await ended).toMatchObject({ code: signal, out: '', err: '' });
  expect(await space.tree('d')).toEqual({ file: 'old' });
});

test('ls changes nothing, not even what a crash has left', async () => {
  const space = await workspace({ 'd/file': 'old' });
  const { child, ended } = await startWrite(space);
  child.kill('SIGKILL');
  await ended;
  expect((await space.larder('ls', '-r', 'd')).out).toBe('file\n');
  expect(await readdir(space.at('d'))).toHaveLength(2);
});

test.each(['cat big', 'ls -r'])('%s ends quietly when its reader has left', async (line) => {
  const { start } = await workspace({ big: MEBIBYTE });
  const { child, ended } = start(line.split(' '));
  child.stdout.destroy();
  expect(await ended).toMatchObject({ code: 141, err: '' });
});

test('Ctrl-C ends a cat whose reader has stopped reading', async () => {
  const { start } = await workspace({ big: Buffer.alloc(16 * MEBIBYTE.length) });
  const { child } = start(['cat', 'big']);
  await once(child.stdout, 'data');
  child.stdout.pause();
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
});

test('cat joins many files, whole', async () => {
  const { larder } = await workspace({ a: MEBIBYTE, b: 'b' });
  const { code, out, err } = await larder('cat', ...Array(12).fill('b'), 'a', 'b');
  expect([code, err, out.length, out.at(-1)]).toEqual([0, '', MEBIBYTE.length + 13, 'b']);
});

test.each(['cat a', 'ls'])('%s fails if its output cannot be written', async (line) => {
  const { start, at } = await workspace({ a: 'a' });
  const readOnly = await open(at('a'), 'r');
  onTestFinished(() => readOnly.close());
  const { code, err } = await start(line.split(' '), { stdio: ['pipe', readOnly.fd, 'pipe'] }).ended;
  expect([code, err]).toEqual([1, expect.stringMatching(/^larder: .*\n$/)]);
});

test('no name sends a control code, and JSON still gives it exactly', async () => {
  const name = 'a\x1b[2J\n\x9b\u202e.txt';
  const { larder } = await workspace({ [`d/${name}`]: '' });
  expect((await larder('ls', 'd')).out).toBe('a\\u001b[2J\\u000a\\u009b\\u202e.txt\n');
  const results = [
    await larder('ls', '--json', 'd'),
    await larder('sync', 'd', 'e'),
    await larder('cat', name),
    await larder(`--${name}`),
  ];
  for (const { out, err } of results) expect(out + err).toMatch(/^[ -~\n]+$/);
  expect(jsonLines(results[0].out)[0].path).toBe(name);
});

onLinux('a terminal shows progress, which is erased at the end', async () => {
  const { at, inTerminal } = await workspace();
  spawnSync('mkfifo', [at('pipe')]);
  const { screen, ended } = inTerminal('cp - file < pipe');
  const pipe = await open(at('pipe'), 'w');
  await pipe.writeFile(Buffer.concat([MEBIBYTE, MEBIBYTE, MEBIBYTE]));
  await vi.waitFor(() => expect(screen()).toMatch(/\d MiB {2}[\d.]+ \w+\/s {2}\d:\d\d/), { timeout: 60_000 });
  await pipe.close();
  expect(await ended).toBe(0);
  expect(screen().split('\r\x1b[K').at(-1)).toBe('copied - -> file\r\n');
});

onLinux('standard input may be a file, but a directory is refused', async () => {
  const { shell, tree } = await workspace({ a: 'new', f: 'old', 'd/': '' });
  expect(shell('larder cp - f < d')).toMatchObject({
    code: 2,
    err: expect.stringContaining('is a directory'),
  });
  expect(shell('larder cp - g < a').code).toBe(0);
  expect(await tree()).toEqual({ a: 'new', f: 'old', g: 'new' });
});

onLinux('cat joins files into a file, and fails if the last write is cut short', async () => {
  const { shell, tree } = await workspace({ a: 'a', b: 'b'.repeat(2000) });
  expect(shell('larder cat a a > joined; larder cat a >> joined').err).toBe('');
  expect((await tree()).joined).toBe('aaa');
  expect(shell('trap "" XFSZ; ulimit -f 1; larder cat b > cut').code).toBe(1);
});

onLinux.each(['/proc/version', '/sys/devices/system/cpu/possible'])(
  '%s gives its real bytes',
  async (path) => {
    const { larder, tree, at } = await workspace();
    const text = await readFile(path, 'utf8');
    expect(await larder('cat', path)).toMatchObject({ code: 0, out: text });
    await larder('cp', path, 'plain');
    await larder('cp', path, pathToFileURL(at('stored')).href);
    expect(await tree()).toMatchObject({ plain: text, stored: text });
  },
);
