import { StorageError, type WriteOptions, type WriteProgress } from '@larder/file-storage';
import { hasCode, quote } from '@larder/file-storage/adapter';
import type { Context } from '../command-line/command.ts';
import { readMetadata, readNumber, readVisibility } from '../command-line/flags.ts';
import { localTypeOf } from '../locations/local-entries.ts';
import type { Location } from '../locations/location.ts';
import type { Place } from '../locations/stores.ts';
import { reportTransfer } from './report.ts';

/** Copies or moves one file, or stores standard input. */
export async function transferFile(
  kind: 'copy' | 'move',
  source: Location | '-',
  target: Location,
  context: Context,
): Promise<void> {
  const { flags, output, stores, signal } = context;
  const options = writeOptions(context);
  const report = (type: 'copied' | 'moved' | 'skipped'): void =>
    reportTransfer(context, type, source === '-' ? source : source.label, target.label);

  await refuseOccupied(target);
  const isMove = kind === 'move';
  const to = await stores.file(target, { preserves: isMove, isMove });
  // This only saves an upload. The write's own condition is what protects the file.
  if (options.ifNotExists && (await to.storage.fileExists(to.path, { signal }).catch(unlessDenied))) {
    return report('skipped');
  }
  if (!flags['dry-run']) {
    const from = source === '-' ? source : await stores.file(source);
    // A program that feeds a pipe may think for a long time.
    const stallTimeout = source === '-' && flags['stall-timeout'] === undefined ? Infinity : undefined;
    try {
      await output.withProgress((update) => {
        const onProgress = ({ bytesWritten, fraction }: WriteProgress): void =>
          update({ bytes: bytesWritten, fraction });
        return send(kind, from, to, { ...options, stallTimeout, onProgress });
      });
    } catch (error) {
      if (options.ifNotExists && hasCode(error, 'already-exists')) return report('skipped');
      throw error;
    }
  }
  report(isMove ? 'moved' : 'copied');
}

/** For `catch`: credentials that may only write cannot look first. */
export function unlessDenied(error: unknown): false {
  if (hasCode(error, 'permission-denied')) return false;
  throw error;
}

function writeOptions({ flags, signal }: Context): WriteOptions {
  return {
    signal,
    ifNotExists: flags['no-clobber'],
    mimeType: flags['content-type'],
    cacheControl: flags['cache-control'],
    metadata: readMetadata(flags),
    visibility: readVisibility(flags),
    concurrency: readNumber(flags, 'concurrency', 1),
  };
}

function send(kind: 'copy' | 'move', from: Place | '-', to: Place, options: WriteOptions): Promise<unknown> {
  if (from === '-') return to.storage.write(to.path, process.stdin, options);
  return from.storage[`${kind}File`](from.path, to.path, { ...options, into: to.storage });
}

/** A rename would put a file in the place of a device, or of a link that leads to one or nowhere. */
async function refuseOccupied({ kind, path, label }: Location): Promise<void> {
  if (kind === 'cloud') return;
  const type = (await localTypeOf(path, 'follow')) ?? (await localTypeOf(path, 'keep'));
  if (type === undefined || type === 'file') return;
  throw new StorageError('invalid-path', `${quote(label)} is not a regular file, so it cannot be replaced.`);
}
