import type { IncomingMessage } from 'node:http';
import { urlToHttpOptions } from 'node:url';
import type { Bucket } from '@google-cloud/storage';
import type { Call } from '@larder/file-storage/adapter';
import { agentFor, proxyFromEnvironment } from './agents.ts';
import { credentialHeaders, sendsCredentials, whyAnonymous } from './credentials.ts';
import { classify, unexpectedReply } from './errors.ts';
import { exchange, readReply } from './exchange.ts';
import { type InterceptedRequest, intercept } from './interceptors.ts';
import { type ApiRequest, lengthOf, mergeHeaders, type Reply, withQuery } from './messages.ts';
import { Retries } from './retries.ts';
import { sdkInternals } from './sdk.ts';
import { ServiceError } from './service-error.ts';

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
  readonly #timeout: number | undefined;
  readonly #sendsCredentials: boolean;

  constructor(bucket: Bucket) {
    const { apiEndpoint, retryOptions } = bucket.storage;
    const { providedUserAgent, timeout } = sdkInternals(bucket.storage);
    this.retries = new Retries(retryOptions);
    this.#bucket = bucket;
    this.#endpoint = new URL(apiEndpoint);
    this.basePath = this.#endpoint.pathname.replace(/\/$/, '');
    const { protocol, hostname, port } = urlToHttpOptions(this.#endpoint);
    this.#address = { protocol, hostname, port };
    this.#proxy = proxyFromEnvironment(this.#endpoint);
    this.#userAgent = providedUserAgent ? `${providedUserAgent} larder` : 'larder';
    this.#timeout = timeout;
    this.#sendsCredentials = sendsCredentials(bucket.storage);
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
    const { method, anonymous, body = [], signal = call.signal } = request;
    const { storage } = this.#bucket;
    const path = this.basePath + request.path;
    const plain: InterceptedRequest = {
      method,
      uri: this.#endpoint.origin + path,
      qs: { userProject: anonymous ? undefined : this.#bucket.userProject, ...request.query },
      headers: { 'user-agent': this.#userAgent, ...request.headers },
    };
    // An anonymous request skips the interceptors, because one of them could add credentials.
    const {
      qs,
      headers: given,
      proxy = this.#proxy,
    } = anonymous ? plain : await intercept(this.#bucket, plain);
    const credentials =
      !anonymous && this.#sendsCredentials ? await credentialHeaders(storage, signal) : undefined;

    // The credentials can name a quota project in the same header. The bucket's userProject takes its place.
    const headers = mergeHeaders(credentials, { 'x-goog-user-project': qs.userProject }, given);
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

    const response = await exchange({ options, body, signal, timeout: this.#timeout });
    const status = response.statusCode ?? 0;
    if ((status >= 200 && status < 300) || request.accepts?.(status)) return response;
    const lackedCredentials = !anonymous && !headers.authorization && !headers['x-goog-api-key'];
    throw new ServiceError(
      status,
      (await readReply(response)).text,
      lackedCredentials ? whyAnonymous(storage) : undefined,
    );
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
