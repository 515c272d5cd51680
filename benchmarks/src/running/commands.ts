import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';

const SAMPLE_MS = 20;
/** Linux reports CPU time in hundredths of a second. */
const TICK_MS = 10;

export interface Command {
  readonly program: string;
  readonly args: readonly string[];
  /** With PATH, this is the whole environment, so that no setting or credential of the user's takes part. */
  readonly env: Readonly<Record<string, string>>;
}

/** Runs commands one after another, and adds up what they use. Only Linux tells that: elsewhere it is 0. */
export class CommandRunner {
  readonly #home: string;
  #peakBytes = 0;

  /** `home` stands in for the user's home directory. */
  constructor(home: string) {
    this.#home = home;
  }

  async run({ program, args, env }: Command): Promise<void> {
    const child = spawn(program, args, {
      env: { PATH: process.env.PATH, HOME: this.#home, ...env },
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    // The harness ends a trial that is out of time, and the command must end with it.
    const stop = (): void => void child.kill('SIGKILL');
    process.once('SIGTERM', stop);
    const sampling = setInterval(() => {
      const peak = Number(/VmHWM:\s*(\d+)/.exec(readProc(`${child.pid}/status`))?.[1] ?? 0) * 1024;
      this.#peakBytes = Math.max(this.#peakBytes, peak);
    }, SAMPLE_MS);
    try {
      const [[code], errors] = await Promise.all([once(child, 'exit'), text(child.stderr)]);
      if (code !== 0) throw new Error(`${program} failed.\n${errors}`);
    } finally {
      clearInterval(sampling);
      process.off('SIGTERM', stop);
    }
  }

  usage(): { readonly cpuMs: number; readonly peakMb: number } {
    const [user = 0, system = 0] = readProc('self/stat')
      .replace(/.*\) /s, '')
      .split(' ')
      .slice(13, 15)
      .map(Number);
    return { cpuMs: (user + system) * TICK_MS, peakMb: this.#peakBytes / 1e6 };
  }
}

function readProc(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, 'utf8');
  } catch {
    return '';
  }
}
