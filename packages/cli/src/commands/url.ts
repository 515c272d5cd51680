import { StorageError } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';
import { type Command, type Context, usageError } from '../command-line/command.ts';
import { type Flags, readNumber, readVisibility, refuseFlags } from '../command-line/flags.ts';
import { parseLocation } from '../locations/location.ts';
import type { StoragePath } from '../storages/storages.ts';

export const url: Command = {
  name: 'url',
  summary: 'Print a signed, public or upload URL',
  usage: 'FILE',
  operands: [1, 1],
  flags: ['expires-in', 'download-as', 'content-type', 'public', 'upload', 'max-size', 'visibility'],
  details: `By default it is a signed URL, by which anyone can download the file until it expires.
It does not check that the file exists, or is public.`,
  async run([operand], context) {
    const file = parseLocation(operand as string);
    if (file.namesDirectory) throw usageError(`${quote(file.label)} names a directory. Name one file.`);
    refuseOtherFlags(context.flags);
    if (file.kind === 'plain' || (file.kind === 'file-url' && !context.flags.public)) {
      throw new StorageError(
        'unsupported',
        `${quote(file.label)} is on this machine, and the command signs URLs only for a cloud. Use cp to upload it first.`,
      );
    }
    const print = context.flags.public ? printPublic : context.flags.upload ? printUpload : printTemporary;
    await print(await context.storages.inParent(file), context);
  },
};

function refuseOtherFlags(flags: Flags): void {
  if (flags.public)
    refuseFlags(
      flags,
      ['upload', 'expires-in', 'download-as', 'content-type', 'max-size', 'visibility'],
      'with --public',
    );
  else if (flags.upload) refuseFlags(flags, ['download-as'], 'with --upload');
  else refuseFlags(flags, ['max-size', 'visibility'], 'without --upload');
}

async function printTemporary({ storage, path }: StoragePath, context: Context): Promise<void> {
  const { flags, output } = context;
  const url = await storage.temporaryUrl(path, {
    ...signingOptions(context),
    downloadAs: flags['download-as'],
  });
  output.print({ type: 'url', url }, url);
}

async function printPublic({ storage, path }: StoragePath, { output, signal }: Context): Promise<void> {
  const url = await storage.publicUrl(path, { signal });
  output.print({ type: 'url', url }, url);
}

async function printUpload({ storage, path }: StoragePath, context: Context): Promise<void> {
  const { flags, output } = context;
  const limits = { maxSize: readNumber(flags, 'max-size', 0), visibility: readVisibility(flags) };
  const upload = await storage.prepareUpload(path, { ...signingOptions(context), ...limits });
  output.print(
    { type: 'upload', ...upload },
    `${upload.method} ${upload.url}`,
    ...Object.entries(upload.headers).map(([name, value]) => `header ${name}: ${value}`),
    ...Object.entries(upload.fields ?? {}).map(([name, value]) => `field ${name}=${value}`),
  );
}

function signingOptions({ flags, signal }: Context): {
  signal: AbortSignal;
  expiresIn?: string;
  mimeType?: string;
} {
  return { signal, expiresIn: flags['expires-in']?.replace(/^\d+$/, '$&s'), mimeType: flags['content-type'] };
}
