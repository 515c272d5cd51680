import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const checkout = fileURLToPath(new URL('../../..', import.meta.url));

export const binOf = (name: string) => join(checkout, 'integration-tests/node_modules/.bin', name);

const SET_BY_THE_TEST_RUN = /^(p?npm_|git_|node_path$|node_env$|init_cwd$|force_color$)/i;
const REACHES_THE_REGISTRY = /^npm_config_.*(registry|proxy|ca|cafile|cache|userconfig|_auth\w*|store_dir)$/i;

/** A user's shell: it knows the machine's registry, and nothing of this checkout. */
const shell = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !SET_BY_THE_TEST_RUN.test(name) || REACHES_THE_REGISTRY.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(checkout))
    .join(delimiter),
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  npm_config_update_notifier: 'false',
};

/** The command, for a launcher that would give it the environment of the tests in place of a user's shell. */
export function inShell(command: string[], env: Record<string, string>) {
  const removed = Object.keys(process.env).filter((name) => !(name in shell));
  const changed = Object.entries({ ...shell, ...env }).filter(([name, value]) => process.env[name] !== value);
  return [
    'env',
    ...removed.flatMap((name) => ['-u', name]),
    ...changed.map((entry) => entry.join('=')),
    ...command,
  ];
}

interface RunOptions {
  readonly cwd?: string;
  readonly env?: Record<string, string>;
}

export async function attempt([program, ...args]: string[], { cwd = checkout, env }: RunOptions = {}) {
  const child = spawn(program, args, { cwd, env: { ...shell, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  const printed = { stdout: '', output: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => {
    printed.stdout += text;
    printed.output += text;
  });
  child.stderr.setEncoding('utf8').on('data', (text) => {
    printed.output += text;
  });
  const [exitCode] = await once(child, 'close');
  return { exitCode, ...printed };
}

/** The standard output of a command that must succeed. */
export async function run(command: string[], options?: RunOptions) {
  const { exitCode, stdout, output } = await attempt(command, options);
  if (exitCode !== 0) throw new Error(`${command.join(' ')} exited with ${exitCode}:\n${output}`);
  return stdout;
}
