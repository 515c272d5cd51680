import { rmdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { DirectoryProgress, DirectoryReport } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';
import { type Context, usageError } from '../command-line/command.ts';
import { localTypeOf } from '../locations/local-entries.ts';
import type { Location } from '../locations/location.ts';
import { namingOperands } from '../output/messages.ts';
import type { StoragePath } from '../storages/storages.ts';
import { DirectoryReporter } from './directory-reporter.ts';
import { DirectoryStatus } from './directory-status.ts';
import { scanDirectory } from './scan.ts';
import type { DirectoryTransfer } from './transfer.ts';
import { directoryOptions, readFilter, refuseGlobsFromOutside } from './transfer-options.ts';

/**
 * Brings the contents of one directory into another. What is left out is reported, and its namesake is never deleted.
 * `onNoFiles` may refuse a source in which the job found nothing, before an empty target is made.
 */
export async function transferDirectory(
  transfer: DirectoryTransfer,
  context: Context,
  onNoFiles?: () => Promise<void>,
): Promise<void> {
  const { kind, source, target } = transfer;
  const { flags, output, storages, signal } = context;
  const options = directoryOptions(context);
  const filter = await readFilter(flags);
  await refuseGlobsFromOutside(source, flags);
  if (target.kind !== 'cloud' && (await storages.typeOf({ ...target, namesDirectory: false })) === 'file') {
    throw usageError(`${quote(target.label)} is a file. Name a directory as the target.`);
  }

  // A move on this machine takes links and special files along, as `mv` does. Every other job leaves them out.
  const isLocalMove =
    kind === 'move' &&
    source.kind !== 'cloud' &&
    source.kind === target.kind &&
    !options.attributes &&
    !options.visibility;

  await output.withProgress(async (update) => {
    const measures = output.progress.isShown;
    // A cloud's package loads while the disk is being read.
    const [scan, [from, to]] = await Promise.all([
      source.kind === 'cloud' ? undefined : scanDirectory(source.path, filter, { signal, measures }),
      open(transfer, isLocalMove, context),
    ]);
    const unusual = scan?.unusual ?? new Map<string, string>();
    const reporter = new DirectoryReporter(transfer, unusual, context);
    const status = new DirectoryStatus(scan?.size);
    const leftOut = new Set(isLocalMove ? [] : unusual.keys());
    for (const path of leftOut) reporter.leftInSource(path);

    const report: DirectoryReport = await from.storage[`${kind}Directory`](from.path, to.path, {
      ...options,
      into: to.storage,
      exclude: leftOut.size > 0 ? [...(flags.exclude ?? []), (path) => leftOut.has(path)] : flags.exclude,
      onFileProgress: (progress) => update(status.afterBytes(progress)),
      onProgress: (progress: DirectoryProgress) => {
        reporter.file(progress);
        update(status.afterFile(progress));
      },
    }).catch(namingOperands(kind, source, target));

    if (report.copied + report.skipped === 0) {
      await onNoFiles?.();
      if (!options.dryRun) await to.storage.createDirectory(to.path, { signal });
    }
    if (!options.dryRun && kind === 'move' && source.kind !== 'cloud') {
      for (const path of isLocalMove ? unusual.keys() : []) {
        if (await localTypeOf(join(source.path, path), 'keep')) reporter.leftInSource(path);
      }
      await removeIfEmpty(source);
    }
    if (flags.delete && target.kind === 'cloud') reporter.undeletedKeys(report);
    else if (flags.delete && !options.dryRun) {
      for (const [path, reason] of (await scanDirectory(target.path, filter, { signal })).unusual) {
        if (!unusual.has(path)) reporter.leftInTarget(path, reason);
      }
    }
    reporter.summary(report);
  });
}

async function open(
  { kind, source, target }: DirectoryTransfer,
  isLocalMove: boolean,
  { storages }: Context,
): Promise<[StoragePath, StoragePath]> {
  // The library renames a directory in one step, but never a storage's root. So these are opened in their parents.
  if (isLocalMove && !(await localTypeOf(target.path, 'keep'))) {
    return [await storages.inParent(source), await storages.inParent(target, { kind })];
  }
  const original = source.kind === 'cloud' ? undefined : source.path;
  return [await storages.directory(source), await storages.directory(target, { kind, original })];
}

/** A directory stays if it still holds what was skipped, excluded or left out. */
async function removeIfEmpty({ path }: Location): Promise<void> {
  await rmdir(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOTEMPTY' && error.code !== 'EEXIST' && error.code !== 'ENOENT') throw error;
  });
}
