import { type Command, type Context, forEachOperand } from '../command-line/command.ts';
import { type Entry, localEntries } from '../locations/local-entries.ts';
import { type Location, labelInside, parseLocation } from '../locations/location.ts';

const TIME_WIDTH = 20;
const SIZE_WIDTH = 13;

export const ls: Command = {
  name: 'ls',
  summary: 'List a directory, or describe a file',
  usage: '[PLACE...]',
  operands: [0, Infinity],
  flags: ['recursive', 'long', 'stall-timeout'],
  details: "A directory's name ends in a slash. Times are UTC, and sizes are bytes.",
  run(operands, context) {
    const locations = (operands.length > 0 ? operands : ['.']).map((operand) => parseLocation(operand));
    return forEachOperand(locations, context, async (location) => {
      if ((await context.stores.require(location)) === 'file') return describeFile(location, context);
      for await (const entry of entriesOf(location, context)) {
        if (context.signal.aborted) return;
        const label = labelInside(location, entry.path);
        print(entry, label, locations.length > 1 ? label : entry.path, context);
        await context.output.keepPace(context.signal);
      }
    });
  },
};

async function describeFile(location: Location, context: Context): Promise<void> {
  const { storage, path } = await context.stores.file(location);
  const { isFile, isDirectory, ...info } = await storage.statFile(path, { signal: context.signal });
  print({ ...info, path: location.name }, location.label, location.label, context);
}

async function* entriesOf(directory: Location, { flags, stores, signal }: Context): AsyncGenerator<Entry> {
  const deep = flags.recursive ?? false;
  const { storage, path } = await stores.directory(directory);
  if (directory.kind !== 'cloud') return yield* localEntries(directory.path, deep);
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
  const line = flags.long ? `${time} ${String(size ?? type).padStart(SIZE_WIDTH)}  ${name}` : name;
  output.print({ type, path, location, size, lastModified, ...attributes }, line);
}
