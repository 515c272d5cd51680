// Turns flags into the library's options.
import { isAbsolute, join, relative, sep } from 'node:path';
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
import { localTypeOf } from '../locations/local-entries.ts';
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
  // In the AWS command and in rsync, order decides, so this pair is how one writes "only these".
  if (include && exclude?.some((glob) => /^\*+$/.test(glob))) {
    throw usageError(
      "--exclude '*' would leave out every file, because it wins over --include. Give --include alone.",
    );
  }
  return createPathFilter({ include, exclude });
}

/**
 * A shell completes `--exclude dist/.env` from the working directory, but a glob starts inside the source. Such a glob
 * would match nothing, and the file would be copied.
 */
export async function refuseGlobsFromOutside(source: Location, { include, exclude }: Flags): Promise<void> {
  if (source.kind === 'cloud') return;
  const startsOutside = pathWithin(source.path, '.') === undefined;
  for (const glob of [include ?? [], exclude ?? []].flat()) {
    const [top, ...below] = glob.split('/').filter((name) => name !== '' && name !== '.');
    const meant = (startsOutside || isAbsolute(glob)) && pathWithin(source.path, glob);
    if (!meant || top === undefined || below.length === 0 || meant === [top, ...below].join('/')) continue;
    if (await localTypeOf(join(source.path, top), 'keep')) continue;
    throw usageError(
      `A glob starts inside ${quote(source.label)}, where ${quote(glob)} matches nothing. Write ${quote(`/${meant}`)}.`,
    );
  }
}

/** Where a path of this machine lies in a directory, with forward slashes. Undefined if it lies outside. */
function pathWithin(directory: string, path: string): string | undefined {
  const inside = relative(directory, path);
  const names = inside.split(sep);
  return isAbsolute(inside) || names[0] === '..' ? undefined : names.join('/');
}
