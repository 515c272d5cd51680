import { constants } from 'node:os';
import { hasCode, toStorageError } from '@larder/file-storage/adapter';
import { asksForJson } from './command-line/parse.ts';
import { Output } from './output/output.ts';
import { run } from './run.ts';

/**
 * A launcher such as npx forwards a Ctrl-C that the terminal has already sent to us. Signals this close together count
 * as one, because a second signal ends the command without its clean-up.
 */
const DUPLICATE_SIGNAL_MS = 1000;
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const args = process.argv.slice(2);
const output = new Output(asksForJson(args));
const controller = new AbortController();
let stopped: { readonly by: NodeJS.Signals; readonly at: number } | undefined;

function stop(signal: NodeJS.Signals): void {
  stopped ??= { by: signal, at: performance.now() };
  controller.abort();
}

/** Raises the signal again, because a shell stops its loop or script only if the signal is what ended the child. */
function exitBySignal(signal: NodeJS.Signals): never {
  process.removeAllListeners(signal);
  if (signal !== 'SIGPIPE' && process.platform !== 'win32') process.kill(process.pid, signal);
  process.exit(128 + (constants.signals[signal] ?? 13));
}

async function main(): Promise<void> {
  try {
    await run(args, output, controller.signal);
  } catch (error) {
    if (!controller.signal.aborted) output.fail(error);
    else if (stopped?.by !== 'SIGPIPE' && !hasCode(error, 'aborted')) output.fail(error);
  }
  output.progress.clear();
  // A reader that has stopped reading must not delay a Ctrl-C, so output is flushed only without one.
  if (!stopped) await output.flush(controller.signal);
  if (stopped) exitBySignal(stopped.by);
  process.exit(output.exitCode);
}

for (const signal of STOP_SIGNALS) {
  process.on(signal, () =>
    stopped && performance.now() - stopped.at > DUPLICATE_SIGNAL_MS ? exitBySignal(signal) : stop(signal),
  );
}
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return stop('SIGPIPE');
  if (!controller.signal.aborted) output.fail(toStorageError(error));
  controller.abort();
});
process.stderr.on('error', () => {});
// The SDKs' notices are for programmers, and would break the JSON on stderr.
process.removeAllListeners('warning');

void main();
