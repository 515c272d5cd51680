import { StorageError, type WriteOptions, type WriteProgress } from '@larder/file-storage';
import { hasCode, quote } from '@larder/file-storage/adapter';
import type { Context } from '../command-line/command.ts';
import { localTypeOf } from '../locations/local-entries.ts';
import type { Location } from '../locations/location.ts';
import { namingOperands } from '../output/messages.ts';
import type { StoragePath } from '../storages/storages.ts';
import { reportTransfer, warnOfLostEncoding } from './report.ts';
import { standardInput } from './standard-streams.ts';
import { fileOptions } from './transfer-options.ts';

/** Copies or moves one file, or stores standard input. */
export async function transferFile(
  kind: 'copy' | 'move',
  source: Location | '-',
  target: Location,
  context: Context,
): Promise<void> {
  const { flags, output, storages, signal } = context;
  const options = fileOptions(context);
  const label = source === '-' ? source : source.label;
  const report = (type: 'copied' | 'moved' | 'skipped'): void =>
    reportTransfer(context, type, label, target.label);

  await refuseSpecialTarget(target);
  const isMove = kind === 'move';
  const to = await storages.inParent(target, {
    kind,
    onEncodingLost: () => warnOfLostEncoding(context, target.label),
  });
  // This check only avoids a needless upload. It is the write's own condition that protects the file.
  if (options.ifNotExists && (await to.storage.fileExists(to.path, { signal }).catch(falseIfDenied))) {
    return report('skipped');
  }
  if (!flags['dry-run']) {
    const from = source === '-' ? source : await storages.inParent(source);
    // The program that feeds standard input may be silent for a long time, which is not a stall.
    const stallTimeout = source === '-' && flags['stall-timeout'] === undefined ? Infinity : undefined;
    try {
      await output.withProgress((update) => {
        const onProgress = ({ bytesWritten, totalBytes }: WriteProgress): void =>
          update({ bytes: bytesWritten, totalBytes });
        return send(kind, from, to, { ...options, stallTimeout, onProgress }).catch(
          namingOperands(kind, { label }, target),
        );
      });
    } catch (error) {
      if (options.ifNotExists && hasCode(error, 'already-exists')) return report('skipped');
      throw error;
    }
  }
  report(isMove ? 'moved' : 'copied');
}

/** For `catch` on a check that precedes a write, so that credentials that may only write still work. */
export function falseIfDenied(error: unknown): false {
  if (hasCode(error, 'permission-denied')) return false;
  throw error;
}

function send(
  kind: 'copy' | 'move',
  from: StoragePath | '-',
  to: StoragePath,
  options: WriteOptions,
): Promise<unknown> {
  if (from === '-') return to.storage.write(to.path, standardInput(), options);
  return from.storage[`${kind}File`](from.path, to.path, { ...options, into: to.storage });
}

/** Files are replaced by a rename, which would destroy a device, a pipe or a broken link where `cp` writes to it. */
async function refuseSpecialTarget({ kind, path, label }: Location): Promise<void> {
  if (kind === 'cloud') return;
  const type = (await localTypeOf(path, 'follow')) ?? (await localTypeOf(path, 'keep'));
  if (type === undefined || type === 'file') return;
  const reason =
    type === 'directory'
      ? 'is a directory, and a file cannot replace it. Choose another name'
      : 'is not a regular file, so it cannot be replaced. To write into it, redirect the output of cat';
  throw new StorageError('invalid-path', `${quote(label)} ${reason}.`);
}
