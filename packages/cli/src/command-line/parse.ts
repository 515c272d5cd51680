import { parseArgs } from 'node:util';
import { type Command, usageError } from './command.ts';
import { FLAGS, type FlagName, type Flags, GLOBAL_FLAGS, refuseFlags } from './flags.ts';

export function parseCommandLine(args: readonly string[]): { flags: Flags; words: string[] } {
  const options = Object.fromEntries(
    Object.entries(FLAGS).map(([name, { help: _, value, ...rest }]) => [
      name,
      { ...rest, type: value ? ('string' as const) : ('boolean' as const) },
    ]),
  );
  try {
    const { values, positionals } = parseArgs({ args: [...args], options, allowPositionals: true });
    return { flags: values as Flags, words: positionals };
  } catch (error) {
    const [reason] = (error as Error).message.split(/\.\s|\.$/);
    throw usageError(`${reason}. Put "--" before a path that starts with "-", or see "larder --help".`);
  }
}

/** Known before the parse, so that a bad command line is reported as JSON too. */
export function asksForJson(args: readonly string[]): boolean {
  return args.find((arg) => arg === '--json' || arg === '--') === '--json';
}

export function checkUsage(command: Command, flags: Flags, operands: readonly string[]): void {
  const { name, usage } = command;
  const known = [...GLOBAL_FLAGS, ...command.flags];
  const strangers = (Object.keys(flags) as FlagName[]).filter((flag) => !known.includes(flag));
  refuseFlags(flags, strangers, `to ${name}. See "larder ${name} --help"`);
  const [least, most] = command.operands;
  if (operands.length < least || operands.length > most) throw usageError(`Write: larder ${name} ${usage}`);
}
