import { createRequire } from 'node:module';
import { quote } from '@larder/file-storage/adapter';
import { type Command, usageError } from './command-line/command.ts';
import { readNumber } from './command-line/flags.ts';
import { adviceForCommand } from './command-line/habits.ts';
import { helpFor, overview } from './command-line/help.ts';
import { checkUsage, parseCommandLine } from './command-line/parse.ts';
import { applyS3Flags } from './command-line/s3-flags.ts';
import { cat } from './commands/cat.ts';
import { check } from './commands/check.ts';
import { cp, mv } from './commands/cp-mv.ts';
import { ls } from './commands/ls.ts';
import { rm } from './commands/rm.ts';
import { sync } from './commands/sync.ts';
import { url } from './commands/url.ts';
import type { Output } from './output/output.ts';
import { Storages } from './storages/storages.ts';

const COMMANDS: readonly Command[] = [ls, cat, cp, mv, rm, sync, url, check];

export async function run(args: readonly string[], output: Output, signal: AbortSignal): Promise<void> {
  const { flags, typedFlags, words } = parseCommandLine(args);
  if (words[0] === 'help') return run([...words.slice(1), '--help'], output, signal);
  const [name, ...operands] = words;
  if (flags.version) {
    const { version } = createRequire(import.meta.url)('@larder/cli/package.json');
    return output.print({ type: 'version', version }, version);
  }
  if (name === undefined) {
    if (flags.help) return output.printHelp(overview(COMMANDS));
    throw usageError('Name a command. See "larder --help".');
  }
  const command = COMMANDS.find((each) => each.name === name);
  if (!command) throw unknownCommand(name);
  if (flags.help) return output.printHelp(helpFor(command));

  checkUsage(command, typedFlags, operands);
  output.quiet = flags.quiet ?? false;
  const seconds = readNumber(flags, 'stall-timeout', 0);
  const stallTimeout = seconds === undefined ? undefined : seconds * 1000 || Infinity;
  const storages = new Storages({ stallTimeout, signal });
  await command.run(applyS3Flags(operands, flags), { flags, typedFlags, output, storages, signal });
}

function unknownCommand(word: string): Error {
  // The word may be a URL, whose credentials or query must not be repeated.
  const [name = ''] = word.split(/[:?]/);
  const advice =
    adviceForCommand(name) ?? `The commands are ${COMMANDS.map((each) => each.name).join(', ')}.`;
  return usageError(`There is no command ${quote(name)}. ${advice}`);
}
