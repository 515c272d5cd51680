import type { FileInfo } from '@larder/file-storage';
import { lastModifiedHeader, type Validators } from './conditions.ts';

/** The headers that take the place of the stored ones. */
export interface Overrides {
  readonly mimeType?: string;
  readonly contentDisposition?: string;
  readonly cacheControl?: string;
  readonly contentEncoding?: string;
  readonly contentLanguage?: string;
}

/**
 * The types that browsers show without running script on the origin, and that a sandbox would break or not help.
 * It has no `+xml` type, and no comma: in `image/png;a=b, text/html` a browser obeys the last type.
 */
const INERT = /^(?:(?:image|audio|video)\/[\w.-]+|application\/pdf|text\/plain) *(?:;[^,]*)?$/i;

/** The headers that a 304 repeats. By default a cache must ask the server each time, so that access can be withdrawn. */
export function cacheHeaders(
  file: FileInfo,
  validators: Validators,
  overrides: Overrides,
): Record<string, string> {
  return {
    etag: validators.etag,
    'last-modified': lastModifiedHeader(validators),
    'cache-control': overrides.cacheControl ?? file.cacheControl ?? 'private, no-cache',
  };
}

export function contentHeaders(file: FileInfo, overrides: Overrides): Record<string, string> {
  const {
    mimeType = file.mimeType,
    contentDisposition = file.contentDisposition,
    contentEncoding = file.contentEncoding,
    contentLanguage = file.contentLanguage,
  } = overrides;
  return {
    'content-type': mimeType,
    'x-content-type-options': 'nosniff',
    ...(!INERT.test(mimeType) && { 'content-security-policy': 'sandbox' }),
    ...(contentDisposition && { 'content-disposition': contentDisposition }),
    ...(contentEncoding && { 'content-encoding': contentEncoding }),
    ...(contentLanguage && { 'content-language': contentLanguage }),
  };
}
