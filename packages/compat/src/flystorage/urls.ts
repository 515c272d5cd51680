import type { PublicUrlStrategy, TemporaryUrlOptions } from '@larder/file-storage';
import { checkOptions, encodePath, mustBe, quote } from '@larder/file-storage/adapter';
import type { MiscellaneousOptions } from './options.ts';
import { refusal } from './translate.ts';

const RESPONSE_HEADERS: ReadonlyMap<string, keyof TemporaryUrlOptions> = new Map([
  ['cache-control', 'cacheControl'],
  ['content-disposition', 'contentDisposition'],
  ['content-encoding', 'contentEncoding'],
  ['content-language', 'contentLanguage'],
  ['content-type', 'mimeType'],
]);

export function toTemporaryUrlOptions({
  responseHeaders = {},
  ...rest
}: MiscellaneousOptions): TemporaryUrlOptions {
  checkOptions({ responseHeaders }, { responseHeaders: mustBe.object });
  const overrides = Object.entries(responseHeaders).map(([header, value]) => {
    const option = RESPONSE_HEADERS.get(header.toLowerCase());
    if (option) return [option, value];
    const known = [...RESPONSE_HEADERS.keys()].join(', ');
    throw refusal(`A temporary URL cannot set the header ${quote(header)}. It can set ${known}.`);
  });
  return { ...rest, ...Object.fromEntries(overrides) };
}

/** As on Flystorage's S3 adapter, `{uri}` stands for the whole key in a bucket, with the adapter's prefix. */
export function toPublicUrlStrategy(baseUrl: string, rootHref: string): string | PublicUrlStrategy {
  checkOptions({ baseUrl }, { baseUrl: mustBe.text });
  if (!/[{}]/.test(baseUrl)) return baseUrl;
  const [, scheme, bucket, prefix = ''] = /^(s3|gs|azblob):\/\/([^/]+)\/(.*)$/.exec(rootHref) ?? [];
  const template = scheme === 's3' ? baseUrl.replace('{subdomain}', `${bucket}.s3`) : baseUrl;
  if (!/^[^{}]*\{uri\}[^{}]*$/.test(template))
    throw refusal(
      `A baseUrl template must hold {uri} once, and on S3 may hold {subdomain}, unlike ${quote(baseUrl)}.`,
    );
  return (path) => template.replace('{uri}', () => prefix + encodePath(path));
}
