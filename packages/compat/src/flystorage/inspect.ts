import type { CallOptions, FileStorage } from '@larder/file-storage';
import {
  checkOptions,
  mustBe,
  SNIFF_LENGTH,
  sniffMimeTypes,
  UNKNOWN_MIME_TYPE,
} from '@larder/file-storage/adapter';
import type { StatEntry } from './entries.ts';
import type { MimeTypeOptions } from './options.ts';

/** As in Flystorage, a file's visibility is included where that costs no request. */
export async function withVisibility<Entry extends StatEntry>(
  storage: FileStorage,
  path: string,
  entry: Entry,
  options: CallOptions,
): Promise<Entry> {
  const { remote, visibility } = storage.capabilities;
  if (!entry.isFile || remote || visibility === 'none') return entry;
  return { ...entry, visibility: await storage.visibility(path, options) };
}

/** Larder falls back on the extension by itself, so only `contents` needs work here. */
export async function mimeType(
  storage: FileStorage,
  path: string,
  options: MimeTypeOptions,
): Promise<string> {
  const { disallowFallback, fallbackMethod, ...call } = options;
  checkOptions(
    { disallowFallback, fallbackMethod },
    { disallowFallback: mustBe.flag, fallbackMethod: mustBe.oneOf('contents', 'path') },
  );
  const { mimeType: stored, size } = await storage.statFile(path, call);
  if (stored !== UNKNOWN_MIME_TYPE || disallowFallback || fallbackMethod !== 'contents' || size === 0)
    return stored;
  const range = storage.capabilities.ranges ? { start: 0, end: SNIFF_LENGTH - 1 } : undefined;
  return (await sniffMimeTypes(await storage.readToBuffer(path, { ...call, range })))[0] ?? stored;
}
