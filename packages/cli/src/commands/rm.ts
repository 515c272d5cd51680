import { unlink } from 'node:fs/promises';
import { quote } from '@larder/file-storage/adapter';
import { type Command, type Context, forEachOperand, usageError } from '../command-line/command.ts';
import { localTypeOf } from '../locations/local-entries.ts';
import { type Location, labelOfChild, notFound, parseLocation } from '../locations/location.ts';
import { reportDeletion } from '../transfers/report.ts';

export const rm: Command = {
  name: 'rm',
  summary: 'Delete files and directories',
  usage: 'LOCATION...',
  operands: [1, Infinity],
  flags: ['recursive', 'force', 'no-preserve-root', 'dry-run', 'quiet', 'stall-timeout'],
  details: 'A symbolic link is deleted, and never followed.',
  run(operands, context) {
    const locations = operands.map((operand) => parseLocation(operand));
    for (const location of locations) refuseRootOrDot(location, context);
    return forEachOperand(locations, context, (location) => remove(location, context));
  },
};

/** A script names a root or the working directory by accident when one of its variables is unset. */
function refuseRootOrDot({ isRoot, name, label }: Location, { flags }: Context): void {
  if (isRoot && !(flags.recursive && flags['no-preserve-root'])) {
    throw usageError(
      `${quote(label)} is a root. To delete everything in it, give -r and --no-preserve-root.`,
    );
  }
  if (!isRoot && name === '')
    throw usageError(`${quote(label)} ends in "." or "..". Give the directory by its name.`);
}

async function remove(location: Location, context: Context): Promise<void> {
  const { flags, storages, signal } = context;
  const localType = location.kind === 'cloud' ? undefined : await localTypeOf(location.path, 'keep');
  const type = localType === 'link' || localType === 'special' ? localType : await storages.typeOf(location);
  if (type === undefined) {
    if (flags.force) return;
    throw notFound(location);
  }
  if (type === 'directory' && !flags.recursive) {
    throw usageError(`${quote(location.label)} is a directory. Use -r to delete it.`);
  }
  if (!flags['dry-run']) {
    if (type === 'link' || type === 'special') await unlink(location.path);
    else {
      const { storage, path } = await storages.inParent(location);
      if (type === 'file') await storage.deleteFile(path, { signal });
      else if (location.isRoot) await storage.deleteEverything({ signal });
      else await storage.deleteDirectory(path, { signal });
    }
  }
  reportDeletion(context, type === 'directory' ? labelOfChild(location, '') : location.label);
}
