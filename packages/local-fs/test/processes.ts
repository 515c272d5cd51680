import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { isForcingWorker } from './worker.ts';

/** Runs one of the programs on the built packages. A launcher is a command that takes the program's as its rest. */
export async function runProgram(name: string, args: (string | number)[], launcher: string[] = []) {
  const program = fileURLToPath(new URL(`programs/${name}.mjs`, import.meta.url));
  const [command, ...rest] = [...launcher, process.execPath, program, ...args.map(String)];
  const env = { ...process.env, USE_WORKER: isForcingWorker() ? '1' : '' };
  const child = spawn(command, rest, { env, stdio: ['ignore', 'pipe', 'pipe'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  const [output, errors, [status, signal]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  if (status) throw new Error(`${name} failed: ${errors}`);
  return { wasKilled: signal === 'SIGKILL', result: output ? JSON.parse(output) : undefined };
}
