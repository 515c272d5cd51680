import { columns } from '../output/format.ts';
import type { Command } from './command.ts';
import { FLAGS, type FlagName, GLOBAL_FLAGS } from './flags.ts';

const LOCATIONS = [
  ['photos/a.jpg', 'Ordinary files of this machine'],
  ['s3://bucket/key', 'S3 or a compatible store, with settings such as ?endpoint=URL'],
  ['gs://bucket/key', 'Google Cloud Storage'],
  ['azblob://container/key', 'Azure Blob Storage'],
  ['file:///srv/files/key', "An application's disk storage, which keeps metadata"],
  ['-', 'Standard input or output, for cp'],
] as const;

export function overview(commands: readonly Command[]): string {
  return [
    'Usage: larder COMMAND [FLAG...] [LOCATION...]',
    `Commands:\n${columns(commands.map(({ name, summary }) => [name, summary]))}`,
    `Locations:\n${columns(LOCATIONS)}\n  In a URL's path, write % as %25, ? as %3F and # as %23.`,
    flagTable([...GLOBAL_FLAGS, 'version']),
    'Exit codes: 0 done, 1 failed, 2 bad usage or set-up, 3 not found, 4 some left out.',
    'See "larder COMMAND --help" for more.',
  ].join('\n\n');
}

export function helpFor({ name, usage, summary, details, flags }: Command): string {
  return [
    `Usage: larder ${name} [FLAG...] ${usage}`,
    `${summary}.\n${details}`,
    flagTable([...flags, ...GLOBAL_FLAGS]),
  ].join('\n\n');
}

function flagTable(names: readonly FlagName[]): string {
  const rows = names.map((name): [string, string] => {
    const { short, value, help } = FLAGS[name];
    return [`${short ? `-${short}, ` : '    '}--${name}${value ? ` ${value}` : ''}`, help];
  });
  return `Flags:\n${columns(rows)}`;
}
