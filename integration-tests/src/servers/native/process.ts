import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ServiceUnavailable } from '../service.ts';

export type Command = readonly [program: string, ...args: string[]];

export interface KeptProcess {
  readonly directory: string;
  /** Settles when the command and all that it started have closed their output. */
  readonly ended: Promise<unknown>;
  /** The end of what it printed. */
  output(): string;
  stop(): Promise<void>;
}

// The keeper's input closes when this process asks for it or dies, even by SIGKILL. It then kills the command,
// sends SIGTERM to what the command started (the keeper leads a process group), removes the directory,
// and goes down with whatever is left of the group.
const KEEPER = `
directory=$1; shift
"$@" </dev/null 2>&1 &
exec >/dev/null 2>&1
trap '' TERM
read -r _
kill -KILL $!
kill -TERM 0
wait
rm -rf "$directory" || { sleep 1; rm -rf "$directory"; }
kill -KILL 0
`;

/** Runs a command in a new temporary directory. Neither outlives this process. */
export async function keepProcess(
  command: (directory: string) => Command | Promise<Command>,
): Promise<KeptProcess> {
  if (process.platform === 'win32') {
    throw new ServiceUnavailable(
      'Native test servers need a POSIX shell.',
      'docker compose up -d, or use WSL',
    );
  }
  const directory = await mkdtemp(join(tmpdir(), 'larder-server-'));
  const keeper = spawn('/bin/sh', ['-c', KEEPER, 'larder-keeper', directory, ...(await command(directory))], {
    cwd: directory,
    detached: true,
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const exited = once(keeper, 'exit');
  let output = '';
  keeper.stdout.setEncoding('utf8').on('data', (text: string) => {
    output = (output + text).slice(-4000);
  });
  return {
    directory,
    ended: once(keeper.stdout, 'close'),
    output: () => output,
    async stop() {
      keeper.stdin.destroy();
      await exited;
    },
  };
}
