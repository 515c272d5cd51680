import { randomUUID } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';

export type Query = Readonly<Record<string, string | undefined>>;
export type HeaderMap = Readonly<Record<string, string | undefined>>;

/** A request to the service. Fields of the query and headers that are `undefined` are left out. */
export interface ApiRequest {
  readonly method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** Percent-encoded, and sent as it is: no URL parser resolves its dots. */
  readonly path: string;
  readonly query?: Query;
  readonly headers?: HeaderMap;
  /** In pieces, so that no file is copied. They are lent until the request settles. */
  readonly body?: readonly Uint8Array[];
  /** Goes without credentials, to learn what anyone may do. */
  readonly anonymous?: boolean;
  /** Statuses outside 2xx that are answers and not failures. */
  readonly accepts?: (status: number) => boolean;
  /** How many bytes the service handles before it answers. The default is the body's length. */
  readonly workBytes?: number;
  /** Replaces the call's signal. */
  readonly signal?: AbortSignal;
  /** Told of a failure that is tried again. That attempt may have taken effect. */
  readonly onRetry?: (error: unknown) => void;
}

export interface Reply {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly text: string;
}

export function jsonBody(value: object, headers?: HeaderMap): Pick<ApiRequest, 'headers' | 'body'> {
  return {
    headers: { ...headers, 'content-type': 'application/json; charset=UTF-8' },
    body: [Buffer.from(JSON.stringify(value))],
  };
}

/** Google's caches serve a public object for an hour after it has changed, but never for a URL that is new. */
export function uncached(): Query {
  return { fresh: randomUUID() };
}

export function lengthOf(body: readonly Uint8Array[] = []): number {
  return body.reduce((sum, piece) => sum + piece.length, 0);
}

export function withQuery(path: string, query: Query): string {
  let target = path;
  let separator = '?';
  for (const [name, value] of Object.entries(query)) {
    if (value === undefined) continue;
    target += `${separator}${name}=${encodeURIComponent(value)}`;
    separator = '&';
  }
  return target;
}
