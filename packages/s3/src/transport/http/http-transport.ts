import { StorageError } from '@larder/file-storage';
import type { Settings } from '../../settings.ts';
import { REGION } from '../../storage-url.ts';
import type { Action, Input, ObjectAddress, Output } from '../actions.ts';
import { isThrottled, isTransient, pause } from '../retries.ts';
import type {
  FormOptions,
  PresignOptions,
  SendOptions,
  SignableAction,
  SignableInput,
  SignedForm,
  Transport,
} from '../transport.ts';
import { type Addressing, type Site, siteOf } from './addressing.ts';
import type { HttpClient, HttpRequest } from './client.ts';
import type { CredentialCache, S3Credentials } from './credentials.ts';
import { decode, S3Error } from './decode.ts';
import { type EncodedRequest, encode } from './encode.ts';
import { encodeKey, encodeQuery, hashPayload, type Signable, Signer } from './signer.ts';

/** S3 allows 15 minutes. A smaller difference is no reason for a refusal. */
const MAX_SKEW = 4 * 60_000;
const MAX_URL_LIFETIME = 7 * 24 * 3600;
/** A file of this size is worth a round trip, to learn first whether the store will take it. */
const LARGE_BODY = 2 * 1024 ** 2;
const WRONG_REGION = /^(?:AuthorizationHeaderMalformed|IllegalLocationConstraint|InvalidRegion)/;
const STALE_CREDENTIALS = ['ExpiredToken', 'InvalidAccessKeyId', 'InvalidToken', 'TokenRefreshRequired'];

export interface Connection extends Addressing {
  readonly region: string;
  readonly credentials: CredentialCache;
  readonly client: HttpClient;
  readonly maxAttempts: number;
}

/** What one attempt took for granted, and its refusal may show to be wrong. */
interface Assumptions {
  readonly site: Site;
  readonly clockOffset: number;
  readonly credentials: S3Credentials;
}

/** Speaks S3's protocol itself. Nothing is sent, timed or made at random before the first request. */
export class HttpTransport implements Transport {
  readonly #connection: Connection;
  readonly #settings: Settings;
  readonly #endpoint: string;
  /** By bucket. A copy can ask about its source, which may be in another region. */
  readonly #sites = new Map<string, Site>();
  #clockOffset = 0;
  #signer: Signer | undefined;

  constructor(connection: Connection, settings: Settings) {
    this.#connection = connection;
    this.#settings = settings;
    this.#endpoint = connection.endpoint === undefined ? 'aws' : new URL(connection.endpoint).href;
    // Refuses a bucket that has no address now, and not at the first request.
    this.#siteOf(settings.bucket);
  }

  /** Whether both reach one store as one user. */
  isSameAs(other: HttpTransport): boolean {
    return (
      this.#endpoint === other.#endpoint &&
      this.#connection.credentials.isSameAs(other.#connection.credentials)
    );
  }

  async send<A extends Action>(
    action: A,
    input: Input<A>,
    signal: AbortSignal,
    options: SendOptions = {},
  ): Promise<Output<A>> {
    const { client, maxAttempts } = this.#connection;
    const request = encode(action, input, this.#settings.features.checksums);
    const payloadHash = hashPayload(request.body);
    const corrected: (keyof Assumptions)[] = [];
    for (let attempt = 1; ; ) {
      const credentials = await this.#connection.credentials.get(signal);
      const assumed = { credentials, site: this.#siteOf(input.Bucket), clockOffset: this.#clockOffset };
      const signed = this.#sign(action, request, payloadHash, assumed);
      if (options.acceptsGzip) signed.headers['accept-encoding'] = 'gzip';
      try {
        const output = await decode(action, await client(signed, signal));
        options.onAttempt?.();
        return output;
      } catch (error) {
        options.onAttempt?.(error);
        signal.throwIfAborted();
        if (error instanceof S3Error) {
          error.$metadata.attempts = attempt;
          // A refusal changes nothing in the store, so each correction is tried once without counting as an attempt.
          const wrong = this.#correct(input.Bucket, assumed, error);
          if (wrong && !corrected.includes(wrong)) {
            corrected.push(wrong);
            continue;
          }
        }
        if (attempt === maxAttempts || !isTransient(error)) throw error;
        await pause(isThrottled(error) ? attempt + 2 : attempt, signal);
        attempt += 1;
      }
    }
  }

  async endpoint(): Promise<string> {
    return this.#endpoint;
  }

  async partChecksum(): Promise<'CRC32'> {
    return 'CRC32';
  }

  async bucketUrl(bucket: string): Promise<string> {
    return this.#publicSiteOf(bucket).url.href;
  }

  async presign<A extends SignableAction>(
    action: A,
    input: SignableInput<A>,
    { expiresIn, headers = {} }: PresignOptions,
  ): Promise<string> {
    if (expiresIn > MAX_URL_LIFETIME) {
      throw new StorageError('invalid-argument', 'A presigned URL for S3 lasts seven days at most.');
    }
    const { url, region } = this.#publicSiteOf(input.Bucket);
    const request = signable(encode(action, input, false), url);
    const required = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]);
    const signer = this.#signerFor(await this.#connection.credentials.get(), region);
    const whole = { ...request, headers: { ...request.headers, ...Object.fromEntries(required) } };
    return `${url.origin}${request.path}?${signer.presign(whole, expiresIn, Date.now() + this.#clockOffset)}`;
  }

  async presignPost(
    { Bucket, Key }: ObjectAddress,
    { expiresIn, fields, maxSize }: FormOptions,
  ): Promise<SignedForm> {
    const { url, region } = this.#publicSiteOf(Bucket);
    const signer = this.#signerFor(await this.#connection.credentials.get(), region);
    const given = { ...fields, bucket: Bucket, key: Key };
    return {
      url: url.href.replace(/\/$/, ''),
      fields: signer.signForm(given, maxSize, expiresIn, Date.now() + this.#clockOffset),
    };
  }

  #sign(
    action: Action,
    request: EncodedRequest,
    payloadHash: string,
    { site, credentials, clockOffset }: Assumptions,
  ): HttpRequest {
    const { method, query, body } = request;
    const unsigned = signable(request, site.url);
    const headers = this.#signerFor(credentials, site.region).sign(
      unsigned,
      payloadHash,
      Date.now() + clockOffset,
    );
    headers['user-agent'] = 'larder';
    return {
      origin: site.url,
      method,
      target: query.length === 0 ? unsigned.path : `${unsigned.path}?${encodeQuery(query)}`,
      headers,
      body,
      isDownload: action === 'GetObject',
      expectsContinue: action === 'PutObject' && (body?.length ?? 0) >= LARGE_BODY,
    };
  }

  /** Learns from a refusal, and names what was wrong. The reply to a HEAD has no code, so headers come first. */
  #correct(bucket: string, assumed: Assumptions, error: S3Error): keyof Assumptions | undefined {
    const { region, serverTime, Code, $metadata } = error;
    const status = $metadata.httpStatusCode;
    const isMisplaced =
      status === 301 || status === 307 || (status === 400 && (!Code || WRONG_REGION.test(Code)));
    // The region becomes part of a host name, so it must be no more than a region.
    if (isMisplaced && region && region !== assumed.site.region && REGION.accepts(region)) {
      this.#sites.set(bucket, siteOf(bucket, region, this.#connection));
      return 'site';
    }
    if (status !== 400 && status !== 403) return undefined;
    const clockOffset = serverTime - Date.now();
    if (Math.abs(clockOffset - assumed.clockOffset) > MAX_SKEW) {
      this.#clockOffset = clockOffset;
      return 'clockOffset';
    }
    const isStale = Code
      ? STALE_CREDENTIALS.includes(Code)
      : assumed.credentials.sessionToken && status === 400;
    return isStale && this.#connection.credentials.discard(assumed.credentials) ? 'credentials' : undefined;
  }

  #siteOf(bucket: string): Site {
    let site = this.#sites.get(bucket);
    if (!site) {
      site = siteOf(bucket, this.#connection.region, this.#connection);
      this.#sites.set(bucket, site);
    }
    return site;
  }

  #publicSiteOf(bucket: string): Site {
    const site = this.#siteOf(bucket);
    const endpoint = this.#settings.publicEndpoint;
    return endpoint ? siteOf(bucket, site.region, { ...this.#connection, endpoint }) : site;
  }

  #signerFor(credentials: S3Credentials, region: string): Signer {
    if (this.#signer?.credentials !== credentials || this.#signer.region !== region) {
      this.#signer = new Signer(credentials, region);
    }
    return this.#signer;
  }
}

function signable({ method, key, query, headers }: EncodedRequest, bucketUrl: URL): Signable {
  return {
    method,
    path: bucketUrl.pathname + encodeKey(key),
    query,
    headers: { ...headers, host: bucketUrl.host },
  };
}
