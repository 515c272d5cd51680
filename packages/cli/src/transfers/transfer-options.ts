// Turns flags into the library's options.
import type { SyncOptions, WriteOptions } from '@larder/file-storage';
import { createPathFilter, type PathFilter, quote } from '@larder/file-storage/adapter';
import { type Context, usageError } from '../command-line/command.ts';
import {
  type FlagName,
  type Flags,
  readMetadata,
  readNumber,
  readVisibility,
  refuseFlags,
} from '../command-line/flags.ts';
import { type Location, parseLocation } from '../locations/location.ts';

export const ATTRIBUTE_FLAGS: readonly FlagName[] = ['content-type', 'cache-control', 'metadata'];

/** Parses a transfer's target, and refuses the flags that it cannot honour. */
export function parseTarget(operand: string, { flags }: Context): Location {
  const target = parseLocation(operand);
  if (target.kind === 'plain') {
    refuseFlags(
      flags,
      ['visibility', ...ATTRIBUTE_FLAGS],
      `to the plain path ${quote(target.label)}. Use a file: URL`,
    );
  }
  return target;
}

export function fileOptions({ flags, signal }: Context): Omit<WriteOptions, 'onProgress'> {
  return {
    signal,
    ifNotExists: flags['no-clobber'],
    mimeType: flags['content-type'],
    cacheControl: flags['cache-control'],
    metadata: readMetadata(flags),
    visibility: readVisibility(flags),
    concurrency: readNumber(flags, 'concurrency', 1),
  };
}

export function directoryOptions(context: Context): SyncOptions {
  const { flags } = context;
  const { mimeType: _, cacheControl, metadata, ...shared } = fileOptions(context);
  refuseFlags(flags, ['content-type'], 'to a directory, whose files each have their own type');
  if (!flags.delete) refuseFlags(flags, ['max-delete'], 'without --delete');
  return {
    ...shared,
    dryRun: flags['dry-run'],
    include: flags.include,
    compare: flags.checksum ? 'contents' : undefined,
    attributes: cacheControl === undefined && !metadata ? undefined : () => ({ cacheControl, metadata }),
    ...(flags.delete && { delete: true, maxDelete: readNumber(flags, 'max-delete', 0) }),
  };
}

export function readFilter({ include, exclude }: Flags): Promise<PathFilter> {
  const bad = [include ?? [], exclude ?? []].flat().find((glob) => /^(?:\.?\/*$|!(?!\())/.test(glob));
  if (bad !== undefined) {
    throw usageError(
      `--include and --exclude take a name, a path or a glob such as '*.log', not ${quote(bad)}.`,
    );
  }
  // In the AWS command and in rsync, order decides, so this pair is how one writes "only these".
  if (include && exclude?.some((glob) => /^\*+$/.test(glob))) {
    throw usageError(
      "--exclude '*' would leave out every file, because it wins over --include. Give --include alone.",
    );
  }
  return createPathFilter({ include, exclude });
}
