import type { Bucket } from '@google-cloud/storage';
import { type HeaderMap, mergeHeaders, type Query, withQuery } from './messages.ts';

/** A request in the form that the interceptors of SDK 7 and 8 take and return. */
export interface InterceptedRequest {
  readonly method: string;
  readonly uri: string;
  readonly qs: Query;
  readonly headers: HeaderMap;
  readonly proxy?: string;
}

/** A request in the form that the interceptors of SDK 9, which are those of gaxios, take and return. */
interface GaxiosRequest {
  readonly method: string;
  readonly url: URL | string;
  readonly params?: Query;
  readonly headers: Headers | Record<string, string>;
  readonly proxy?: URL | string;
}

interface GaxiosInterceptor {
  readonly resolved?: (request: GaxiosRequest) => GaxiosRequest | Promise<GaxiosRequest>;
}

/** Passes a request through the interceptors of the client, and then through those of the bucket. */
export async function intercept(bucket: Bucket, request: InterceptedRequest): Promise<InterceptedRequest> {
  if (typeof bucket.getRequestInterceptors === 'function') {
    return bucket.getRequestInterceptors().reduce<InterceptedRequest>((last, next) => next(last), request);
  }
  const interceptors = [bucket.storage, bucket].flatMap((owner) => owner.interceptors ?? []);
  return interceptors.length === 0
    ? request
    : interceptAsGaxios(interceptors as GaxiosInterceptor[], request);
}

async function interceptAsGaxios(
  interceptors: readonly GaxiosInterceptor[],
  { method, uri, qs, headers }: InterceptedRequest,
): Promise<InterceptedRequest> {
  let request: GaxiosRequest = {
    method,
    url: new URL(withQuery(uri, qs)),
    headers: new Headers(mergeHeaders(headers)),
  };
  for (const interceptor of interceptors) request = (await interceptor?.resolved?.(request)) ?? request;
  return {
    method,
    uri,
    qs: { ...Object.fromEntries(new URL(request.url).searchParams), ...request.params },
    headers: Object.fromEntries(new Headers(request.headers)),
    proxy: request.proxy?.toString(),
  };
}
