import { type PathFilter, quote } from '@larder/file-storage/adapter';
import { type Command, type Context, forEachOperand, usageError } from '../command-line/command.ts';
import { type FlagName, refuseFlags } from '../command-line/flags.ts';
import { localTypeOf } from '../locations/local-entries.ts';
import { childOf, type Location, parseLocation } from '../locations/location.ts';
import { nameGuard } from '../transfers/name-guard.ts';
import { printFile } from '../transfers/print-file.ts';
import { reportTransfer } from '../transfers/report.ts';
import { transferDirectory } from '../transfers/transfer-directory.ts';
import { falseIfDenied, transferFile } from '../transfers/transfer-file.ts';
import { ATTRIBUTE_FLAGS, parseTarget, readFilter } from '../transfers/transfer-options.ts';

const FILTER_FLAGS: readonly FlagName[] = ['include', 'exclude', 'checksum'];
const TARGET_FLAGS: readonly FlagName[] = [
  'recursive',
  'no-clobber',
  'no-target-directory',
  'dry-run',
  ...FILTER_FLAGS,
];
const FLAGS: readonly FlagName[] = [
  ...TARGET_FLAGS,
  'quiet',
  'visibility',
  ...ATTRIBUTE_FLAGS,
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
  const goesInside = await isTargetDirectory(target, context);
  if (sources.length > 1 && !goesInside) {
    throw usageError(
      `Several sources need a directory to go into. End ${quote(target.label)} with a slash, and give no -T.`,
    );
  }
  const filter = await readFilter(context.flags);
  const claimName = nameGuard(context);
  await forEachOperand(sources, context, async (source) => {
    const type = await checkSource(kind, source, context);
    const destination = goesInside ? childOf(target, source.name) : target;
    if (source.name !== '' && !isChosen(filter, source.name, type)) {
      return reportTransfer(context, 'skipped', source.label, destination.label);
    }
    await claimName(source, destination);
    if (type === 'directory') return transferDirectory({ kind, source, target: destination }, context);
    if (destination.namesDirectory)
      throw usageError(
        `With -T, a file cannot become the directory ${quote(destination.label)}. Leave out -T to copy into it.`,
      );
    if (destination.kind === 'cloud' && source.name.includes('\\')) {
      return context.output.leftOut(source.label, 'irregular name');
    }
    await transferFile(kind, source, destination, context);
  });
}

/** A wildcard of the shell names sources that the user has not seen, so the filter holds for their names too. */
function isChosen(filter: PathFilter, name: string, type: 'file' | 'directory'): boolean {
  return type === 'directory'
    ? !filter.excludes(`${name}/`)
    : !filter.excludes(name) && filter.includes(name);
}

async function checkSource(
  kind: 'copy' | 'move',
  source: Location,
  context: Context,
): Promise<'file' | 'directory'> {
  const { flags, storages } = context;
  const label = quote(source.label);
  if (kind === 'move' && source.kind !== 'cloud') {
    if (source.name === '') throw usageError(`${label} cannot be moved. Give the directory by its name.`);
    if ((await localTypeOf(source.path, 'keep')) === 'link')
      throw usageError(
        `${label} is a symbolic link. Use cp to copy what it leads to, and rm to delete the link.`,
      );
  }
  const type = await storages.require(source);
  if (type === 'file')
    refuseFlags(flags, ['checksum'], `to the single file ${label}. Give its directory, with --include`);
  else if (kind === 'copy' && !flags.recursive)
    throw usageError(`${label} is a directory. Use -r to copy it.`);
  return type;
}

async function isTargetDirectory(target: Location, { flags, storages }: Context): Promise<boolean> {
  if (flags['no-target-directory']) return false;
  return target.namesDirectory || storages.isDirectory(target).catch(falseIfDenied);
}

async function fromInput(operand: string, context: Context): Promise<void> {
  refuseFlags(context.flags, FILTER_FLAGS, 'to standard input');
  const target = parseTarget(operand, context);
  if (target.namesDirectory || (await isTargetDirectory(target, context))) {
    throw usageError(`Standard input has no name to take into ${quote(target.label)}. Name the file.`);
  }
  await transferFile('copy', '-', target, context);
}

function toOutput(operands: readonly string[], context: Context): Promise<void> {
  refuseFlags(context.flags, [...TARGET_FLAGS, 'visibility', ...ATTRIBUTE_FLAGS], 'to standard output');
  const files = operands.map((operand) => parseLocation(operand));
  return forEachOperand(files, context, (file) => printFile(file, context));
}
