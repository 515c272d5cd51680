import { type Command, type Context, forEachOperand } from '../command-line/command.ts';
import { refuseFlags } from '../command-line/flags.ts';
import { type Entry, localEntries } from '../locations/local-entries.ts';
import { type Location, labelOfChild, parseLocation } from '../locations/location.ts';
import { formatBytes } from '../output/format.ts';

const TIME_WIDTH = 20;
const SIZE_WIDTH = 13;

export const ls: Command = {
  name: 'ls',
  summary: 'List a directory, or describe a file',
  usage: '[LOCATION...]',
  operands: [0, Infinity],
  flags: ['recursive', 'long', 'human-readable', 'all', 'stall-timeout'],
  details: "A directory's name ends in a slash. Times are UTC, and sizes are bytes, or KiB and MiB with -lh.",
  run(operands, context) {
    if (!context.flags.long) refuseFlags(context.flags, ['human-readable'], 'without -l');
    const locations = (operands.length > 0 ? operands : ['.']).map((operand) => parseLocation(operand));
    return forEachOperand(locations, context, async (location) => {
      if ((await context.storages.require(location)) === 'file') return describeFile(location, context);
      for await (const entry of entriesOf(location, context)) {
        if (context.signal.aborted) return;
        const label = labelOfChild(location, entry.path);
        print(entry, label, locations.length > 1 ? label : entry.path, context);
        await context.output.waitForDrain(context.signal);
      }
    });
  },
};

async function describeFile(location: Location, context: Context): Promise<void> {
  const { storage, path } = await context.storages.inParent(location);
  const { isFile, isDirectory, ...info } = await storage.statFile(path, { signal: context.signal });
  print({ ...info, path: location.name }, location.label, location.label, context);
}

async function* entriesOf(
  directory: Location,
  { flags, output, storages, signal }: Context,
): AsyncGenerator<Entry> {
  const deep = flags.recursive ?? false;
  const { storage, path } = await storages.directory(directory);
  if (directory.kind !== 'cloud')
    return yield* localEntries(directory.path, {
      enters: () => deep,
      onUnreadable: (error) => output.fail(error),
    });
  for await (const entry of storage.list(path, { deep, signal })) {
    const details = entry.isFile && { size: entry.size, lastModifiedMs: entry.lastModifiedMs };
    yield { type: entry.type, path: entry.path.slice(path === '' ? 0 : path.length + 1), ...details };
  }
}

function print(entry: Entry, location: string, shown: string, { flags, output }: Context): void {
  const { type, path, size, lastModifiedMs, ...attributes } = entry;
  const lastModified = lastModifiedMs === undefined ? undefined : new Date(lastModifiedMs).toISOString();
  const name = type === 'directory' ? `${shown}/` : shown;
  const time = (lastModified?.replace(/\.\d+/, '') ?? '-').padEnd(TIME_WIDTH);
  const shownSize = flags['human-readable'] && size !== undefined ? formatBytes(size) : size;
  const line = flags.long ? `${time} ${String(shownSize ?? type).padStart(SIZE_WIDTH)}  ${name}` : name;
  output.print({ type, path, location, size, lastModified, ...attributes }, line);
}
