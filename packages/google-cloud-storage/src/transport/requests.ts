import type { IncomingMessage } from 'node:http';
import { urlToHttpOptions } from 'node:url';
import type { Bucket } from '@google-cloud/storage';
import type { Call } from '@larder/file-storage/adapter';
import { agentFor, proxyFromEnvironment } from './agents.ts';
import { credentialHeaders, sendsCredentials } from './credentials.ts';
import { classify, ServiceError, unexpectedReply } from './errors.ts';
import { exchange, readReply } from './exchange.ts';
import { type ApiRequest, type HeaderMap, lengthOf, type Query, type Reply, withQuery } from './messages.ts';
import { Retries } from './retries.ts';

/** A request in the form that the client's interceptors take and give. */
interface Intercepted {
  readonly method: string;
  readonly uri: string;
  readonly qs: Query;
  readonly headers: HeaderMap;
  readonly proxy?: string;
}

/** A download has the object's metadata in its headers, which can outgrow Node's limit. */
const MAX_HEADER_SIZE = 64 * 1024;

/**
 * Makes requests with the endpoint, credentials and settings of the user's client. The SDK's own requests cannot be
 * aborted, and its downloads hang when their connection drops. Every method throws classified errors.
 */
export class Connection {
  readonly retries: Retries;
  /** The endpoint's own path, with no final slash. */
  readonly basePath: string;
  readonly #bucket: Bucket;
  readonly #endpoint: URL;
  readonly #address: { protocol?: string | null; hostname?: string | null; port?: string | number | null };
  readonly #proxy: string | undefined;
  readonly #userAgent: string;

  constructor(bucket: Bucket) {
    const { apiEndpoint, retryOptions, providedUserAgent } = bucket.storage;
    this.retries = new Retries(retryOptions);
    this.#bucket = bucket;
    this.#endpoint = new URL(apiEndpoint);
    this.basePath = this.#endpoint.pathname.replace(/\/$/, '');
    const { protocol, hostname, port } = urlToHttpOptions(this.#endpoint);
    this.#address = { protocol, hostname, port };
    this.#proxy = proxyFromEnvironment(this.#endpoint);
    this.#userAgent = providedUserAgent ? `${providedUserAgent} larder` : 'larder';
  }

  /** Resolves when the headers have come. The caller must read or destroy the response. */
  open(request: ApiRequest, call: Call): Promise<IncomingMessage> {
    return this.#retrying(request, call, () => this.#attempt(request, call));
  }

  send(request: ApiRequest, call: Call): Promise<Reply> {
    return this.#retrying(request, call, async () => readReply(await this.#attempt(request, call)));
  }

  async json<T extends object>(request: ApiRequest, call: Call): Promise<T> {
    return parseJson(
      await this.send({ ...request, query: { ...request.query, prettyPrint: 'false' } }, call),
    );
  }

  async #retrying<T>(request: ApiRequest, call: Call, attempt: () => Promise<T>): Promise<T> {
    try {
      return await this.retries.run(request, call, attempt);
    } catch (error) {
      throw classify(error, this.#bucket.name);
    }
  }

  async #attempt(request: ApiRequest, call: Call): Promise<IncomingMessage> {
    const { method, body = [], signal = call.signal } = request;
    const { storage } = this.#bucket;
    const path = this.basePath + request.path;
    const { qs, headers: given, proxy = this.#proxy } = this.#intercept(request, path);
    const credentials =
      !request.anonymous && sendsCredentials(storage) ? await credentialHeaders(storage, signal) : undefined;

    const headers: Record<string, string> = {};
    for (const [name, value] of Object.entries({ ...credentials, ...given })) {
      if (value !== undefined) headers[name] = value;
    }
    if (method !== 'GET') headers['content-length'] = String(lengthOf(body));
    const agent = await agentFor(this.#endpoint, proxy);
    const options = {
      ...this.#address,
      method,
      path: withQuery(path, qs),
      headers,
      agent,
      maxHeaderSize: MAX_HEADER_SIZE,
    };

    const response = await exchange({ options, body, signal, timeout: storage.timeout });
    const status = response.statusCode ?? 0;
    if ((status >= 200 && status < 300) || request.accepts?.(status)) return response;
    throw new ServiceError(status, (await readReply(response)).text);
  }

  #intercept({ method, query, headers, anonymous }: ApiRequest, path: string): Intercepted {
    const request: Intercepted = {
      method,
      uri: this.#endpoint.origin + path,
      qs: { userProject: anonymous ? undefined : this.#bucket.userProject, ...query },
      headers: { 'user-agent': this.#userAgent, ...headers },
    };
    // An anonymous request skips the interceptors, because one of them could add credentials.
    if (anonymous) return request;
    return this.#bucket.getRequestInterceptors().reduce<Intercepted>((last, next) => next(last), request);
  }
}

export function parseJson<T extends object>({ text }: Reply): T {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw unexpectedReply('it is not JSON');
  }
  if (typeof value !== 'object' || value === null || 'error' in value)
    throw unexpectedReply('it holds no result');
  return value as T;
}
