import { spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, mkdtemp, readdir, readFile, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const PACKAGE = fileURLToPath(new URL('../../../packages/cli', import.meta.url));
export const BIN = join(PACKAGE, 'bin/larder.js');

/** Only this environment reaches the command, so it finds no credentials but a test's own. */
export function environment(home, more = {}) {
  const { PATH } = process.env;
  return { PATH, HOME: home, AWS_EC2_METADATA_DISABLED: 'true', METADATA_SERVER_DETECTION: 'none', ...more };
}

/** A new directory with these files, where a name that ends in a slash is a directory, and the built command to run in it. */
export async function workspace(files = {}, env = {}, parent = tmpdir()) {
  const cwd = await realpath(await mkdtemp(join(parent, 'larder-cli-')));
  onTestFinished(() => rm(cwd, { recursive: true, force: true }));
  const at = (...path) => join(cwd, ...path);
  const put = async (more) => {
    for (const [path, contents] of Object.entries(more)) {
      await mkdir(path.endsWith('/') ? at(path) : dirname(at(path)), { recursive: true });
      if (!path.endsWith('/')) await writeFile(at(path), contents);
    }
  };
  await put(files);
  const shellEnv = environment(cwd, { ...env, NODE: process.execPath, BIN, TERM: 'xterm' });

  function start(args, { bin = BIN, ...options } = {}) {
    const child = spawn(process.execPath, [bin, ...args], { cwd, env: environment(cwd, env), ...options });
    onTestFinished(() => void child.kill('SIGKILL'));
    const [out, err] = [[], []];
    child.stdin.on('error', () => {});
    child.stdout?.on('data', (chunk) => out.push(chunk));
    child.stderr.on('data', (chunk) => err.push(chunk));
    const ended = new Promise((resolve) => {
      child.on('close', (code, signal) => {
        const bytes = Buffer.concat(out);
        resolve({ code: code ?? signal, out: bytes.toString(), err: Buffer.concat(err).toString(), bytes });
      });
    });
    return { child, ended };
  }
  function pipeInto(input, ...args) {
    const { child, ended } = start(args);
    child.stdin.end(input);
    return ended;
  }
  /** Runs a line of a shell, in which `larder` is the command. */
  function shell(line) {
    const script = `larder() { "$NODE" "$BIN" "$@"; }; ${line}`;
    const { status, stdout, stderr } = spawnSync('sh', ['-c', script], {
      cwd,
      env: shellEnv,
      encoding: 'utf8',
    });
    return { code: status, out: stdout, err: stderr };
  }
  /** Runs the command in a pseudo-terminal. A shell reads the line, so it may redirect. */
  function inTerminal(line) {
    const terminal = spawn('script', ['-qec', `exec "$NODE" "$BIN" ${line}`, '/dev/null'], {
      cwd,
      env: shellEnv,
    });
    onTestFinished(() => void terminal.kill());
    const chunks = [];
    terminal.stdout.on('data', (chunk) => chunks.push(chunk));
    return {
      screen: () => Buffer.concat(chunks).toString(),
      type: (text) => terminal.stdin.write(text),
      ended: once(terminal, 'close').then(([code]) => code),
    };
  }
  /** Every file under a directory, hidden ones too, with its text. */
  async function tree(directory = '.') {
    const entries = await readdir(at(directory), { recursive: true, withFileTypes: true });
    const paths = entries
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name));
    const read = async (path) => [relative(at(directory), path), await readFile(path, 'utf8')];
    return Object.fromEntries(await Promise.all(paths.map(read)));
  }
  function diff(a, b) {
    const { status, stdout, stderr } = spawnSync('diff', ['-r', a, b], { cwd, encoding: 'utf8' });
    return status === 0 ? '' : `${status}: ${stdout}${stderr}`;
  }
  return {
    cwd,
    at,
    put,
    start,
    pipeInto,
    shell,
    inTerminal,
    tree,
    diff,
    larder: (...args) => pipeInto('', ...args),
  };
}

export function jsonLines(text) {
  return text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

/** Connects for one test. `url(path)` puts a path, already encoded, before the query. */
export async function bucketOn(cloud, service, options) {
  const connection = await cloud.connect(service, options);
  onTestFinished(() => connection.close());
  return { ...connection, url: (path = '') => connection.url.replace('?', () => `${path}?`) };
}

export const PNG = Buffer.from('89504e470d0a1a0a0000000d49484452000000010000000108060000001f15c489', 'hex');

export function variedTree(root) {
  const files = {
    README: 'no extension',
    picture: PNG,
    'empty.txt': '',
    'empty/': '',
    'deep/er/and empty/': '',
    '.hidden': 'dot',
    '-dash.txt': 'dash',
    'a b+c&d=e.txt': 'spaces',
    '100% #1?.txt': 'URL characters',
    'a%20b.txt': 'looks encoded',
    'é "x" 倉 🥫.pdf': 'scripts',
    '<img src=x>.html': 'markup',
    'deep.txt': 'sorts between a directory and its contents',
    'deep/er/still/data.json.gz': randomBytes(300),
    'deep/large.bin': randomBytes(20 * 1024 * 1024 + 1),
    ...Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`many/${index}.txt`, `file ${index}`])),
  };
  return Object.fromEntries(Object.entries(files).map(([path, contents]) => [`${root}/${path}`, contents]));
}
