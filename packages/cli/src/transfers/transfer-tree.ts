import { rmdir } from 'node:fs/promises';
import type { DirectoryProgress, DirectoryReport } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';
import { type Context, usageError } from '../command-line/command.ts';
import { readNumber, readVisibility } from '../command-line/flags.ts';
import { type Location, labelInside } from '../locations/location.ts';
import { formatBytes } from '../output/format.ts';
import type { Status } from '../output/progress.ts';
import { reportDeletion, reportTransfer } from './report.ts';
import { type Survey, survey } from './survey.ts';

interface Tree {
  readonly kind: 'copy' | 'move' | 'sync';
  readonly source: Location;
  readonly target: Location;
}

/** Brings the contents of one directory into another. What is left out is reported, and its namesake never deleted. */
export async function transferTree(tree: Tree, context: Context): Promise<void> {
  const { kind, source, target } = tree;
  const { flags, output, stores, signal } = context;
  const dryRun = flags['dry-run'] ?? false;
  const options = {
    signal,
    dryRun,
    ifNotExists: flags['no-clobber'],
    visibility: readVisibility(flags),
    concurrency: readNumber(flags, 'concurrency', 1),
    ...(flags.delete && { delete: true }),
  };
  if (target.kind !== 'cloud' && (await stores.typeOf({ ...target, namesDirectory: false })) === 'file') {
    throw usageError(`${quote(target.label)} is a file, and cannot take a directory.`);
  }

  await output.withProgress(async (update) => {
    const { leftOut, files } = await survey(source, signal);
    for (const [path, reason] of leftOut) output.leftOut(labelInside(source, path), reason);
    const hidden = [...leftOut.keys()];
    const from = await stores.directory(source, { hidden });
    const original = source.kind === 'cloud' ? undefined : source.path;
    const to = await stores.directory(target, {
      hidden,
      original,
      preserves: kind !== 'copy',
      isMove: kind === 'move',
    });
    const onProgress = (progress: DirectoryProgress): void => {
      announce(tree, progress, context);
      update(statusOf(progress, files));
    };
    const report = await from.storage[`${kind}Directory`](from.path, to.path, {
      ...options,
      into: to.storage,
      onProgress,
    });

    if (!dryRun && report.copied + report.skipped === 0)
      await to.storage.createDirectory(to.path, { signal });
    if (!dryRun && kind === 'move' && source.kind !== 'cloud') await rmdir(source.path).catch(unlessOccupied);
    const strays = flags.delete && !dryRun ? await reportStrays(target, leftOut, context) : 0;
    summarise(tree, report, leftOut.size + report.irregular.length + strays, context);
  });
}

/** Names what `--delete` could not see in a local target, and gives the count. */
async function reportStrays(
  target: Location,
  spared: Survey['leftOut'],
  { output, signal }: Context,
): Promise<number> {
  const strays = [...(await survey(target, signal)).leftOut].filter(([path]) => !spared.has(path));
  for (const [path, reason] of strays) output.leftOut(labelInside(target, path), reason);
  return strays.length;
}

function announce(
  { kind, source, target }: Tree,
  { action, path }: DirectoryProgress,
  context: Context,
): void {
  const [from, to] = [labelInside(source, path), labelInside(target, path)];
  if (action === 'irregular') context.output.leftOut(from, 'irregular name');
  else if (action === 'deleted') reportDeletion(context, to);
  else if (action === 'copied') reportTransfer(context, kind === 'move' ? 'moved' : 'copied', from, to);
  else if (kind !== 'sync') reportTransfer(context, 'skipped', from, to);
}

function statusOf({ copied, skipped, bytes }: DirectoryProgress, files: number | undefined): Status {
  const done = copied + skipped;
  return files
    ? { bytes, fraction: done / files, text: `${done}/${files} files` }
    : { bytes, text: `${done} files` };
}

function summarise(
  { kind }: Tree,
  report: DirectoryReport,
  leftOut: number,
  { flags, output }: Context,
): void {
  const { copied, skipped, deleted, bytes } = report;
  const dryRun = flags['dry-run'] ?? false;
  const parts = [
    `${copied} ${kind === 'move' ? 'moved' : 'copied'} (${formatBytes(bytes)})`,
    (kind === 'sync' || skipped > 0) && `${skipped} skipped`,
    flags.delete && `${deleted} deleted`,
    leftOut > 0 && `${leftOut} left out`,
  ];
  output.print(
    { type: 'summary', copied, skipped, deleted, leftOut, bytes, dryRun },
    (dryRun ? 'dry run: ' : '') + parts.filter(Boolean).join(', '),
  );
}

/** What was skipped or left out keeps its directory. */
function unlessOccupied(error: NodeJS.ErrnoException): void {
  if (error.code !== 'ENOTEMPTY' && error.code !== 'EEXIST') throw error;
}
