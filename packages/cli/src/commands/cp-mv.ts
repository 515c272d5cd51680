import { quote } from '@larder/file-storage/adapter';
import { type Command, type Context, forEachOperand, usageError } from '../command-line/command.ts';
import { type FlagName, refuseFlags } from '../command-line/flags.ts';
import { localTypeOf } from '../locations/local-entries.ts';
import { inside, type Location, parseLocation } from '../locations/location.ts';
import { printFile } from '../transfers/print-file.ts';
import { transferFile, unlessDenied } from '../transfers/transfer-file.ts';
import { transferTree } from '../transfers/transfer-tree.ts';

const ATTRIBUTES: readonly FlagName[] = ['content-type', 'cache-control', 'metadata'];
const PLACING: readonly FlagName[] = ['recursive', 'no-clobber', 'no-target-directory', 'dry-run'];
const FLAGS: readonly FlagName[] = [
  ...PLACING,
  'quiet',
  'visibility',
  ...ATTRIBUTES,
  'concurrency',
  'stall-timeout',
];
const TARGET_RULE = `If TARGET is a directory or ends in a slash, each SOURCE goes inside it.
Otherwise the one SOURCE becomes TARGET.`;

export const cp: Command = {
  name: 'cp',
  summary: 'Copy files and directories',
  usage: 'SOURCE... TARGET',
  operands: [2, Infinity],
  flags: FLAGS,
  details: `${TARGET_RULE}\nDIR/. is the contents of DIR. "-" is standard input or output.`,
  run(operands, context) {
    if (operands.at(-1) === '-') return toOutput(operands.slice(0, -1), context);
    if (operands.length === 2 && operands[0] === '-') return fromInput(operands[1] as string, context);
    return transfer('copy', operands, context);
  },
};

export const mv: Command = {
  name: 'mv',
  summary: 'Move files and directories',
  usage: 'SOURCE... TARGET',
  operands: [2, Infinity],
  flags: FLAGS,
  details: `${TARGET_RULE}\nA file is deleted only once it has arrived. A directory needs no -r.`,
  run: (operands, context) => transfer('move', operands, context),
};

async function transfer(kind: 'copy' | 'move', operands: readonly string[], context: Context): Promise<void> {
  const sources = operands.slice(0, -1).map((operand) => parseLocation(operand));
  const target = parseTarget(operands.at(-1) as string, context);
  const goesInside = await takesEntries(target, context);
  if (sources.length > 1 && !goesInside) {
    throw usageError('Several sources need a target that is a directory or ends in a slash, and no -T.');
  }
  const taken = new Set<string>();
  await forEachOperand(sources, context, async (source) => {
    const type = await checkSource(kind, source, context);
    if (source.name !== '' && taken.has(source.name)) {
      throw usageError(`${quote(source.label)} would replace an earlier source of the same name.`);
    }
    taken.add(source.name);
    const place = goesInside ? inside(target, source.name) : target;
    if (type === 'directory') return transferTree({ kind, source, target: place }, context);
    if (place.namesDirectory)
      throw usageError(`With -T, a file cannot become the directory ${quote(place.label)}.`);
    if (place.kind === 'cloud' && source.name.includes('\\')) {
      return context.output.leftOut(source.label, 'irregular name');
    }
    await transferFile(kind, source, place, context);
  });
}

async function checkSource(
  kind: 'copy' | 'move',
  source: Location,
  context: Context,
): Promise<'file' | 'directory'> {
  const { flags, stores } = context;
  const label = quote(source.label);
  if (kind === 'move' && source.kind !== 'cloud') {
    if (source.name === '') throw usageError(`${label} cannot be moved. Give the directory by its name.`);
    if ((await localTypeOf(source.path, 'keep')) === 'link')
      throw usageError(`${label} is a symbolic link. Use cp.`);
  }
  const type = await stores.require(source);
  if (type === 'file') return type;
  if (kind === 'copy' && !flags.recursive) throw usageError(`${label} is a directory. Use -r to copy it.`);
  refuseFlags(flags, ATTRIBUTES, 'to a directory');
  return type;
}

function parseTarget(operand: string, { flags }: Context): Location {
  const target = parseLocation(operand);
  if (target.kind === 'plain')
    refuseFlags(flags, ['visibility', ...ATTRIBUTES], 'to a plain path. Use a file: URL');
  return target;
}

async function takesEntries(target: Location, { flags, stores }: Context): Promise<boolean> {
  if (flags['no-target-directory']) return false;
  return target.namesDirectory || stores.isDirectory(target).catch(unlessDenied);
}

async function fromInput(operand: string, context: Context): Promise<void> {
  const target = parseTarget(operand, context);
  if (target.namesDirectory || (await takesEntries(target, context))) {
    throw usageError(`Standard input has no name to take into ${quote(target.label)}. Name the file.`);
  }
  await transferFile('copy', '-', target, context);
}

function toOutput(operands: readonly string[], context: Context): Promise<void> {
  refuseFlags(context.flags, [...PLACING, 'visibility', ...ATTRIBUTES], 'to standard output');
  const files = operands.map((operand) => parseLocation(operand));
  return forEachOperand(files, context, (file) => printFile(file, context));
}
