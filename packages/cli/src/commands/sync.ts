import { StorageError } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';
import { type Command, type Context, usageError } from '../command-line/command.ts';
import { type Location, parseLocation } from '../locations/location.ts';
import { canAsk, confirm } from '../output/confirm.ts';
import { transferDirectory } from '../transfers/transfer-directory.ts';
import { parseTarget } from '../transfers/transfer-options.ts';

export const sync: Command = {
  name: 'sync',
  summary: 'Make a directory hold what another holds',
  usage: 'SOURCE TARGET',
  operands: [2, 2],
  flags: [
    'delete',
    'max-delete',
    'include',
    'exclude',
    'checksum',
    'recursive',
    'dry-run',
    'no-clobber',
    'quiet',
    'visibility',
    'cache-control',
    'metadata',
    'concurrency',
    'stall-timeout',
  ],
  details: `The contents of SOURCE go into TARGET, with or without a final slash.
A file with the same size and time on both sides is skipped.
--delete acts last, and only if SOURCE exists and was listed and copied whole.`,
  async run(operands, context) {
    const source = parseLocation(operands[0] as string);
    const target = parseTarget(operands[1] as string, context);
    const checkSource = (): Promise<void> => requireDirectory(source, context);
    // In a cloud the check is a request. A sync that deletes nothing needs it only if it finds no file.
    const checksFirst = source.kind !== 'cloud' || context.flags.delete;
    if (checksFirst) await checkSource();
    await confirmShortN(context);
    await transferDirectory({ kind: 'sync', source, target }, context, checksFirst ? undefined : checkSource);
  },
};

async function requireDirectory(source: Location, { storages }: Context): Promise<void> {
  const isFile = !(await storages.isDirectory(source)) && (await storages.require(source)) === 'file';
  if (isFile) throw usageError(`${quote(source.label)} is a file. Use cp.`);
}

/** In rsync, gsutil and rclone, `-n` asks for a dry run. Whoever means that here would lose files to `--delete`. */
async function confirmShortN({ flags, typedFlags, output, signal }: Context): Promise<void> {
  if (!typedFlags.has('-n') || !flags.delete || flags['dry-run']) return;
  output.warn(
    '-n means --no-clobber, not a dry run, so --delete really deletes. Write --dry-run for a dry run, or --no-clobber to go without this warning.',
  );
  if (!canAsk() || (await confirm('Copy and delete files now?', signal))) return;
  throw new StorageError('aborted', 'Cancelled. Nothing was changed.');
}
