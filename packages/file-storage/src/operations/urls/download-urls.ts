import { types } from 'node:util';
import {
  encodeContentDisposition,
  formatContentDisposition,
  HEADER,
  MIME_TYPE,
  ONE_LINE,
} from '../../basics/attributes/headers.ts';
import type { CallOptions } from '../../basics/call-options.ts';
import { UnableToGetPublicUrl, UnableToGetTemporaryUrl } from '../../basics/errors/operation-errors.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import { CALL_RULES, isObject, type Rules } from '../../basics/option-rules.ts';
import { type Operation, perform } from '../../runtime/calls/operation.ts';
import type { Scope } from '../../runtime/scope.ts';
import { unsupported } from '../../runtime/unsupported.ts';
import { EXPIRY_RULES, type Expiry, resolveExpiry } from './expiry.ts';

/** The headers that the download is to have in place of the stored ones. */
export interface TemporaryUrlOptions extends CallOptions {
  readonly mimeType?: string;
  readonly contentDisposition?: string;
  /** Makes browsers save the file under this name, in any script. */
  readonly downloadAs?: string;
  /** This and the next two need the capability `responseHeaders`. */
  readonly cacheControl?: string;
  readonly contentEncoding?: string;
  readonly contentLanguage?: string;
}

/** A Date, epoch milliseconds, or an object that may also hold the other options. */
export type UrlLifetime = Date | number | (Expiry & TemporaryUrlOptions);

const rules: Rules<Expiry & TemporaryUrlOptions> = {
  ...CALL_RULES,
  ...EXPIRY_RULES,
  mimeType: MIME_TYPE,
  contentDisposition: ONE_LINE,
  downloadAs: ONE_LINE,
  cacheControl: HEADER,
  contentEncoding: HEADER,
  contentLanguage: HEADER,
};
const RESPONSE_HEADERS = ['cacheControl', 'contentEncoding', 'contentLanguage'] as const;
const PUBLIC_URL: Operation = { verb: 'get a public URL for', error: UnableToGetPublicUrl };
const TEMPORARY_URL: Operation = { verb: 'get a temporary URL for', error: UnableToGetTemporaryUrl, rules };

export function publicUrl(scope: Scope, path: unknown, options: CallOptions): Promise<string> {
  return perform(scope, PUBLIC_URL, path, options, async (call) => {
    const key = scope.fileKey(path);
    if (!scope.capabilities.publicUrls || !scope.adapter.publicUrl)
      throw unsupported(scope.capabilities, 'publicUrls', 'public URLs');
    return scope.adapter.publicUrl(key, call);
  });
}

export function temporaryUrl(
  scope: Scope,
  path: unknown,
  when: UrlLifetime,
  rest: TemporaryUrlOptions,
): Promise<string> {
  const lifetime = isObject(when) && !types.isDate(when) ? when : { expiresAt: when };
  const options = (isObject(rest) ? { ...lifetime, ...rest } : rest) as Expiry & TemporaryUrlOptions;
  return perform(scope, TEMPORARY_URL, path, options, async (call) => {
    const key = scope.fileKey(path);
    const { mimeType, cacheControl, contentEncoding, contentLanguage } = options;
    const request = {
      expiresAt: resolveExpiry(options),
      mimeType,
      contentDisposition: dispositionOf(options),
      cacheControl,
      contentEncoding,
      contentLanguage,
    };
    if (!scope.capabilities.temporaryUrls || !scope.adapter.temporaryUrl)
      throw unsupported(scope.capabilities, 'temporaryUrls', 'temporary URLs');
    const header = RESPONSE_HEADERS.find((name) => request[name] !== undefined);
    if (header && !scope.capabilities.responseHeaders)
      throw unsupported(scope.capabilities, 'responseHeaders', `${header} in a temporary URL`);
    return scope.adapter.temporaryUrl(key, request, call);
  });
}

function dispositionOf({ contentDisposition, downloadAs }: TemporaryUrlOptions): string | undefined {
  if (downloadAs === undefined) return contentDisposition && encodeContentDisposition(contentDisposition);
  if (contentDisposition === undefined)
    return encodeContentDisposition(formatContentDisposition('attachment', downloadAs));
  throw new StorageError('invalid-argument', 'Give contentDisposition or downloadAs, not both.');
}
