import { quote } from '@larder/file-storage/adapter';
import { type Context, usageError } from '../command-line/command.ts';
import { readNumber } from '../command-line/flags.ts';
import type { Location } from '../locations/location.ts';
import { pipeToStandardOutput } from './standard-streams.ts';

/** Sends a file's bytes to standard output. */
export async function printFile(location: Location, { flags, storages, signal }: Context): Promise<void> {
  const concurrency = readNumber(flags, 'concurrency', 1);
  if ((await storages.require(location)) === 'directory')
    throw usageError(`${quote(location.label)} is a directory. Name a file, or use ls to list it.`);
  const { storage, path } = await storages.inParent(location);
  const contents = await storage.read(path, { signal, concurrency });
  await pipeToStandardOutput(contents, signal).catch((error: unknown) => {
    // When a pipe or a terminal fails, the listener in main.ts has reported that, and has aborted the signal.
    if (!signal.aborted) throw error;
  });
}
