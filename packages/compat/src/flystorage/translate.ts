import { type CallOptions, type CopyOptions, StorageError, type WriteOptions } from '@larder/file-storage';
import { checkOptions, mustBe, quote } from '@larder/file-storage/adapter';
import type { VisibilityFallback, VisibilityOptions } from './options.ts';

/** The parameters of S3's PutObject that Flystorage passes on, and that every Larder adapter has an option for. */
const S3_PARAMETERS: ReadonlyMap<string, keyof WriteOptions> = new Map([
  ['CacheControl', 'cacheControl'],
  ['ContentDisposition', 'contentDisposition'],
  ['ContentEncoding', 'contentEncoding'],
  ['ContentLanguage', 'contentLanguage'],
  ['ContentType', 'mimeType'],
  ['IfMatch', 'ifMatch'],
  ['Metadata', 'metadata'],
]);
const ADAPTER_SETTINGS = /^(?:StorageClass|ServerSideEncryption|SSE[A-Z]\w+|BucketKeyEnabled)$/;

/** As in Flystorage, a write applies its `visibility` whatever `useVisibility` says. */
export function toWriteOptions(options: VisibilityOptions): WriteOptions {
  const { retainVisibility: _, useVisibility: __, visibilityFallback: ___, IfNoneMatch, ...rest } = options;
  const given = Object.entries(rest).filter(([, value]) => value !== undefined);
  const [setting] = given.find(([name]) => ADAPTER_SETTINGS.test(name)) ?? [];
  if (setting)
    throw refusal(
      `${setting} cannot be set for one file. Give the adapter its storageClass or encryption option.`,
    );
  const translated = Object.fromEntries(
    given.map(([name, value]) => [S3_PARAMETERS.get(name) ?? name, value]),
  );
  if (IfNoneMatch === undefined) return translated;
  if (IfNoneMatch !== '*') throw refusal(`IfNoneMatch must be "*", not ${quote(IfNoneMatch)}.`);
  return { ...translated, ifNotExists: true };
}

export function toCopyOptions({
  useVisibility,
  visibilityFallback: _,
  ...rest
}: VisibilityOptions): CopyOptions {
  checkOptions({ useVisibility }, { useVisibility: mustBe.flag });
  return (
    useVisibility === false ? { ...rest, visibility: undefined, retainVisibility: false } : rest
  ) as CopyOptions;
}

/** Leaves out the visibility options, which reach every call that shares the `visibility` section. */
export function toCallOptions(options: VisibilityOptions): CallOptions {
  const unused = { visibility: undefined, directoryVisibility: undefined, retainVisibility: undefined };
  return { ...options, ...unused, useVisibility: undefined, visibilityFallback: undefined } as CallOptions;
}

/** Gives the fallback if the store is not to be asked about visibility. The `error` strategy throws. */
export function visibilityFallbackOf({
  useVisibility,
  visibilityFallback: fallback,
}: VisibilityOptions): Extract<VisibilityFallback, { strategy: 'ignore' }> | undefined {
  checkOptions({ useVisibility }, { useVisibility: mustBe.flag });
  if (useVisibility !== false) return undefined;
  if (fallback?.strategy === 'ignore') return fallback;
  if (fallback?.strategy === 'error')
    throw new StorageError('unsupported', fallback.errorMessage ?? 'useVisibility is false for this call.');
  throw refusal('useVisibility: false needs a visibilityFallback whose strategy is "ignore" or "error".');
}

export function refusal(message: string): StorageError {
  return new StorageError('invalid-argument', message);
}
