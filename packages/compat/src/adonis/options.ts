import type * as larder from '@larder/file-storage';
import { checkOptions, mustBe } from '@larder/file-storage/adapter';

export interface ContentHeaders {
  contentType?: string;
  contentLanguage?: string;
  contentEncoding?: string;
  contentDisposition?: string;
  cacheControl?: string;
}

/** It also takes the options of Larder's `write`, and refuses any other. */
export interface WriteOptions extends ContentHeaders {
  visibility?: string;
  contentLength?: string | number;
  [option: string]: unknown;
}

export interface SignedUrlOptions extends ContentHeaders {
  /** Milliseconds, or text such as `'30 mins'`. */
  expiresIn?: string | number;
}

export function toWriteOptions(options: WriteOptions = {}): larder.WriteOptions {
  checkOptions({ options }, { options: mustBe.object });
  const { contentType, contentLength, ...rest } = options;
  const size =
    typeof contentLength === 'string' && /^\d+$/.test(contentLength) ? Number(contentLength) : contentLength;
  return { mimeType: contentType, size, ...rest } as larder.WriteOptions;
}

export function toUrlOptions(options: SignedUrlOptions = {}): larder.UrlLifetime {
  checkOptions({ options }, { options: mustBe.object });
  const { contentType, expiresIn, ...rest } = options;
  return {
    mimeType: contentType,
    expiresIn: typeof expiresIn === 'number' ? expiresIn / 1000 : expiresIn,
    ...rest,
  };
}
