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
  /** The body is a list of buffers so that a file need not be copied. They must not change until the request settles. */
  readonly body?: readonly Uint8Array[];
  /** Sends the request without credentials, to find out what the public may do. */
  readonly anonymous?: boolean;
  /** Statuses outside 2xx that are answers and not failures. */
  readonly accepts?: (status: number) => boolean;
  /** How many bytes the service handles before it answers. The default is the body's length. */
  readonly workBytes?: number;
  /** Replaces the call's signal. */
  readonly signal?: AbortSignal;
  /** Called before each retry, with the error of the attempt that failed. That attempt may still have taken effect. */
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

/**
 * Makes a URL unique. Google's caches can serve an old version of a public object for an hour, but only at a URL
 * that they have seen.
 */
export function cacheBuster(): Query {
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

/** Joins sets of headers under lower-case names. A later value wins, and one that is `undefined` changes nothing. */
export function mergeHeaders(...sets: readonly (HeaderMap | undefined)[]): Record<string, string> {
  const merged: Record<string, string> = {};
  for (const set of sets) {
    for (const [name, value] of Object.entries(set ?? {})) {
      if (value !== undefined) merged[name.toLowerCase()] = value;
    }
  }
  return merged;
}
