import { quote } from '@larder/file-storage/adapter';
import { type Command, type Context, usageError } from '../command-line/command.ts';
import { readNumber, readVisibility, refuseFlags } from '../command-line/flags.ts';
import { parseLocation } from '../locations/location.ts';
import type { Place } from '../locations/stores.ts';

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
    if (file.namesDirectory)
      throw usageError(`${quote(file.label)} names a directory. A URL is for one file.`);
    const print = context.flags.public ? printPublic : context.flags.upload ? printUpload : printTemporary;
    await print(await context.stores.file(file), context);
  },
};

async function printTemporary({ storage, path }: Place, context: Context): Promise<void> {
  const { flags, output } = context;
  refuseFlags(flags, ['max-size', 'visibility'], 'without --upload');
  const url = await storage.temporaryUrl(path, { ...signing(context), downloadAs: flags['download-as'] });
  output.print({ type: 'url', url }, url);
}

async function printPublic({ storage, path }: Place, { flags, output, signal }: Context): Promise<void> {
  refuseFlags(
    flags,
    ['upload', 'expires-in', 'download-as', 'content-type', 'max-size', 'visibility'],
    'with --public',
  );
  const url = await storage.publicUrl(path, { signal });
  output.print({ type: 'url', url }, url);
}

async function printUpload({ storage, path }: Place, context: Context): Promise<void> {
  const { flags, output } = context;
  refuseFlags(flags, ['download-as'], 'with --upload');
  const limits = { maxSize: readNumber(flags, 'max-size', 0), visibility: readVisibility(flags) };
  const upload = await storage.prepareUpload(path, { ...signing(context), ...limits });
  output.print(
    { type: 'upload', ...upload },
    `${upload.method} ${upload.url}`,
    ...Object.entries(upload.headers).map(([name, value]) => `header ${name}: ${value}`),
    ...Object.entries(upload.fields ?? {}).map(([name, value]) => `field ${name}=${value}`),
  );
}

function signing({ flags, signal }: Context): { signal: AbortSignal; expiresIn?: string; mimeType?: string } {
  return { signal, expiresIn: flags['expires-in']?.replace(/^\d+$/, '$&s'), mimeType: flags['content-type'] };
}
