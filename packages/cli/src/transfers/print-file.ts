import { pipeline } from 'node:stream/promises';
import { quote } from '@larder/file-storage/adapter';
import { type Context, usageError } from '../command-line/command.ts';
import { readNumber } from '../command-line/flags.ts';
import type { Location } from '../locations/location.ts';

/** Sends a file's bytes to standard output. */
export async function printFile(location: Location, { flags, stores, signal }: Context): Promise<void> {
  const concurrency = readNumber(flags, 'concurrency', 1);
  if ((await stores.require(location)) === 'directory')
    throw usageError(`${quote(location.label)} is a directory.`);
  const { storage, path } = await stores.file(location);
  const contents = await storage.read(path, { signal, concurrency });
  // A failed write is reported by the listener on stdout, which aborts.
  await pipeline(contents, process.stdout, { end: false, signal }).catch((error: unknown) => {
    if (!signal.aborted) throw error;
  });
}
