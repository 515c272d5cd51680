import { createInterface } from 'node:readline';

/** Whether a person is there to see a question and to answer it. */
export function canAsk(): boolean {
  return process.stdin.isTTY === true && process.stderr.isTTY === true;
}

/** Asks on the terminal. Anything but a yes is a no, and so is the end of the input. */
export async function confirm(question: string, signal: AbortSignal): Promise<boolean> {
  process.stderr.write(`${question} [y/N] `);
  // The terminal keeps its own line editing, so that Ctrl-C is still a signal.
  for await (const line of createInterface({ input: process.stdin, terminal: false, signal })) {
    return /^y(?:es)?$/i.test(line.trim());
  }
  process.stderr.write('\n');
  return false;
}
