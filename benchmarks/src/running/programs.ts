import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

type Program = 'trial' | 'relay' | 'load';

/** The build puts every module in one folder. */
export function programPath(program: Program): string {
  return fileURLToPath(new URL(`${program}.js`, import.meta.url));
}

export class OutOfTime extends Error {}

/** Runs a program in a new process, which takes JSON as its argument and prints JSON as its last line. */
export async function runProgram<Output>(
  program: Program,
  input: unknown,
  flags: string[],
  limitMs = 0,
): Promise<Output> {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--no-warnings', ...flags, programPath(program), JSON.stringify(input)],
    { timeout: limitMs },
  ).catch((error) => {
    if (error.killed && limitMs > 0)
      throw new OutOfTime(`The ${program} took more than ${limitMs / 1000} seconds.`);
    throw new Error(`The ${program} failed.\n${error.stderr || error.signal}`);
  });
  return JSON.parse(stdout.trimEnd().split('\n').at(-1) ?? '');
}
