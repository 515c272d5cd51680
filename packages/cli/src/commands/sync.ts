import { quote } from '@larder/file-storage/adapter';
import { type Command, usageError } from '../command-line/command.ts';
import { refuseFlags } from '../command-line/flags.ts';
import { type Location, parseLocation } from '../locations/location.ts';
import { transferTree } from '../transfers/transfer-tree.ts';

export const sync: Command = {
  name: 'sync',
  summary: 'Make a directory hold what another holds',
  usage: 'SOURCE TARGET',
  operands: [2, 2],
  flags: ['delete', 'dry-run', 'no-clobber', 'quiet', 'visibility', 'concurrency', 'stall-timeout'],
  details: `The contents of SOURCE go into TARGET, with or without a final slash.
A file with the same size and time on both sides is skipped.
--delete acts last, and only if SOURCE exists and was listed and copied whole.`,
  async run(operands, context) {
    const [source, target] = operands.map((operand) => parseLocation(operand)) as [Location, Location];
    if (target.kind === 'plain')
      refuseFlags(context.flags, ['visibility'], 'to a plain path. Use a file: URL');
    const isFile =
      !(await context.stores.isDirectory(source)) && (await context.stores.require(source)) === 'file';
    if (isFile) throw usageError(`${quote(source.label)} is a file. Use cp.`);
    await transferTree({ kind: 'sync', source, target }, context);
  },
};
