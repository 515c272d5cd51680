import { readBaseUrl, urlUnder } from '../adapter-kit/signing/base-url.ts';
import { wrapAdapter } from '../adapter-kit/wrap-adapter.ts';
import type { PreparedUpload } from '../contract/prepared-upload.ts';
import type { DownloadUrlRequest, UploadUrlRequest } from '../contract/requests.ts';
import type { StorageAdapter } from '../contract/storage-adapter.ts';

/** The path is from the adapter's root, also in a scope, and is not percent-encoded. */
export type PublicUrlStrategy = (path: string) => string | Promise<string>;
export type TemporaryUrlStrategy = (path: string, request: DownloadUrlRequest) => string | Promise<string>;
/** Larder cannot tell what the request's receiver enforces, so `maxSize` is refused before it reaches a strategy. */
export type PreparedUploadStrategy = (
  path: string,
  request: Omit<UploadUrlRequest, 'maxSize'>,
) => PreparedUpload | Promise<PreparedUpload>;

interface UrlStrategies {
  readonly publicUrl?: string | URL | PublicUrlStrategy;
  readonly temporaryUrl?: TemporaryUrlStrategy;
  readonly prepareUpload?: PreparedUploadStrategy;
}

export function withUrlStrategies(
  inner: StorageAdapter,
  { publicUrl, temporaryUrl, prepareUpload }: UrlStrategies,
): StorageAdapter {
  let adapter = inner;
  if (publicUrl !== undefined) {
    const strategy = typeof publicUrl === 'function' ? publicUrl : under(publicUrl);
    adapter = wrapAdapter(adapter, {
      capabilities: { publicUrls: true },
      publicUrl: async (path) => strategy(path),
    });
  }
  if (temporaryUrl) {
    adapter = wrapAdapter(adapter, {
      capabilities: { temporaryUrls: true, responseHeaders: true },
      temporaryUrl: async (path, request) => temporaryUrl(path, request),
    });
  }
  if (prepareUpload) {
    adapter = wrapAdapter(adapter, {
      capabilities: { uploadUrls: true, enforcesUploadType: false, enforcesUploadSize: false },
      prepareUpload: async (path, request) => prepareUpload(path, request),
    });
  }
  return adapter;
}

function under(baseUrl: string | URL): PublicUrlStrategy {
  const base = readBaseUrl('publicUrl', baseUrl);
  return (path) => urlUnder(base, path);
}
