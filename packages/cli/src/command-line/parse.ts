import { parseArgs } from 'node:util';
import { quote } from '@larder/file-storage/adapter';
import { type Command, usageError } from './command.ts';
import { FLAGS, type FlagName, type Flags, GLOBAL_FLAGS } from './flags.ts';
import { ALIASES, adviceForFlag } from './habits.ts';

export interface CommandLine {
  readonly flags: Flags;
  /** The flags as the user spelt them, such as `-n` or `--no-clobber`. */
  readonly typedFlags: ReadonlySet<string>;
  /** The command's name, and then its operands. */
  readonly words: readonly string[];
}

/** The flag that each spelling stands for. */
const SPELLINGS = new Map<string, FlagName>(Object.entries(ALIASES));
for (const name of Object.keys(FLAGS) as FlagName[]) {
  SPELLINGS.set(`--${name}`, name);
  if (FLAGS[name].short) SPELLINGS.set(`-${FLAGS[name].short}`, name);
}

export function parseCommandLine(args: readonly string[]): CommandLine {
  const takeValues = [...SPELLINGS].filter(([, name]) => FLAGS[name].value);
  const options = Object.fromEntries(
    takeValues.map(([spelling]) => [spelling.slice(2), { type: 'string' as const }]),
  );
  const { tokens, positionals: words } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  const flags: Record<string, boolean | string | string[]> = {};
  const typedFlags = new Set<string>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const name = SPELLINGS.get(token.rawName);
    if (!name) throw unknownFlag(token.rawName);
    const value = readValue(name, token.value, token.inlineValue);
    flags[name] = FLAGS[name].multiple ? [...((flags[name] as string[]) ?? []), value as string] : value;
    typedFlags.add(token.rawName);
  }
  // Alone, -h asks for help. In `ls -lh` it asks for sizes that people can read.
  if (words[0] === 'ls' && flags.long && typedFlags.has('-h') && !typedFlags.has('--help')) {
    delete flags.help;
    typedFlags.delete('-h');
    flags['human-readable'] = true;
  }
  return { flags: flags as Flags, typedFlags, words };
}

/** Looks for `--json` before the arguments are parsed, so that a bad command line is reported as JSON too. */
export function asksForJson(args: readonly string[]): boolean {
  return args.find((arg) => arg === '--json' || arg === '--') === '--json';
}

export function checkUsage(
  command: Command,
  typedFlags: ReadonlySet<string>,
  operands: readonly string[],
): void {
  const { name, usage } = command;
  const known = [...GLOBAL_FLAGS, ...command.flags];
  const other = [...typedFlags].find((spelling) => !known.includes(SPELLINGS.get(spelling) as FlagName));
  if (other) {
    const isTransfer = command.flags.includes('no-clobber');
    const advice = (isTransfer && adviceForFlag(other)) || `See "larder ${name} --help".`;
    throw usageError(`${other} does not apply to ${name}. ${advice}`);
  }
  const [min, max] = command.operands;
  if (operands.length >= min && operands.length <= max) return;
  throw usageError(`Too ${operands.length < min ? 'few' : 'many'} arguments. Write: larder ${name} ${usage}`);
}

function readValue(name: FlagName, text: string | undefined, isInline: boolean | undefined): string | true {
  const { value } = FLAGS[name];
  if (!value && text === undefined) return true;
  if (!value) throw usageError(`--${name} takes no value. Give it alone, or leave it out.`);
  if (text === undefined) throw usageError(`--${name} needs a value. Write: --${name} ${value}`);
  // Otherwise `--exclude --dry-run` would swallow the flag that makes it harmless.
  if (!isInline && /^-./.test(text)) {
    throw usageError(
      `--${name} needs a value before ${quote(text)}. If that is the value, join the two with "=".`,
    );
  }
  return text;
}

function unknownFlag(spelling: string): Error {
  const letters = (text: string): string => text.replace(/[-_]/g, '').toLowerCase();
  const similar = Object.keys(FLAGS).find(
    (name) => letters(spelling).length > 2 && letters(name).startsWith(letters(spelling)),
  );
  const advice =
    adviceForFlag(spelling) ??
    (similar
      ? `Did you mean --${similar}?`
      : 'Put "--" before a path that starts with "-", or see "larder --help".');
  return usageError(`Unknown option '${spelling}'. ${advice}`);
}
