// What people type out of habit from cp, aws, gsutil, rsync and rclone. A spelling that means exactly what one of our
// flags means is an alias. Any other is refused, with advice on what to type.
import type { FlagName } from './flags.ts';

export const ALIASES: Readonly<Record<string, FlagName>> = {
  '-R': 'recursive',
  '--dryrun': 'dry-run',
  '--endpoint': 'endpoint-url',
  '--ignore-existing': 'no-clobber',
  '--no-overwrite': 'no-clobber',
  '--only-show-errors': 'quiet',
  '--transfers': 'concurrency',
};

/** Each row has the spellings, separated by spaces, and then the advice. */
type Advice = readonly (readonly [spellings: string, advice: string])[];

const FLAG_ADVICE: Advice = [
  [
    '-a --all --archive -p --preserve -t --times --perms',
    'Use sync, which takes whole directories and keeps times and modes.',
  ],
  ['-v --verbose -P --progress --stats', 'Leave it out: each file is named, and a terminal shows progress.'],
  ['--no-progress --silent', 'Use -q to print only errors and warnings.'],
  ['-m --parallel --checkers', 'Leave it out: files go in parallel, and --concurrency N sets how many.'],
  ['-f --force -y --yes', 'Leave it out: files are replaced without asking, unless you give --no-clobber.'],
  ['-i --interactive', 'Use --dry-run to see first what would happen.'],
  ['-u --update', 'Use sync, which copies only the files that differ.'],
  [
    '-d --del --delete --delete-after --delete-before --delete-during --delete-unmatched-destination-objects',
    'To delete from the target what the source lacks, use sync --delete.',
  ],
  ['--remove-source-files', 'Use mv.'],
  [
    '-x --filter --exclude-from --include-from --files-from',
    'cp, mv and sync take --exclude GLOB and --include GLOB, which may be repeated.',
  ],
  [
    '--size-only --exact-timestamps --ignore-times',
    'sync compares size and time, or the contents with --checksum.',
  ],
  ['--acl --canned-acl --predefined-acl', 'Use --visibility public or --visibility private.'],
  ['--header --header-upload', 'Use --content-type, --cache-control or --metadata KEY=VALUE.'],
  ['--storage-class', "Put it in the URL: 's3://bucket/key?storageClass=STANDARD_IA'."],
  ['--sse --sse-kms-key-id', "Put it in the URL: 's3://bucket/key?encryption=kms&kmsKeyId=ID'."],
  ['-z -Z --compress', 'Leave it out: files are sent as they are.'],
  [
    '-L --copy-links --follow-symlinks --no-follow-symlinks --links',
    'A link that you name is followed. A link inside a directory never is.',
  ],
  ['--output --format', 'Use --json.'],
  ['-1', 'Leave it out: ls prints one name a line.'],
  ['--expires --expire --duration', 'Use url --expires-in TIME.'],
  ['--timeout --cli-read-timeout', 'Use --stall-timeout SECONDS.'],
];

const COMMAND_ADVICE: Advice = [
  ['s3 storage', 'Leave that word out, as in: larder cp FILE s3://bucket/'],
  ['copy copyto get put upload download', 'Use cp.'],
  ['rcat', 'Use: larder cp - TARGET'],
  ['move moveto rename', 'Use mv.'],
  ['rsync mirror', 'Use sync.'],
  ['delete deletefile del remove purge rmdir', 'Use rm, with -r for a directory.'],
  ['list dir lsd lsf lsl tree du size', 'Use ls, with -l for sizes and -r for all that is beneath.'],
  ['stat lsjson', 'Use ls --json.'],
  ['presign signurl sign-url link', 'Use url.'],
  ['mkdir', 'cp, mv and sync make the directories that they need.'],
  ['mb rb', "Make and delete buckets with the provider's own tools."],
  ['version', 'Use --version.'],
];

/** `spelling` includes its dashes. */
export function adviceForFlag(spelling: string): string | undefined {
  return lookUp(FLAG_ADVICE, spelling);
}

export function adviceForCommand(name: string): string | undefined {
  return lookUp(COMMAND_ADVICE, name);
}

function lookUp(table: Advice, word: string): string | undefined {
  return table.find(([spellings]) => spellings.split(' ').includes(word))?.[1];
}
