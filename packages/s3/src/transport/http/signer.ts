/** Signature Version 4, as S3 has it: the path is signed as it is sent, with no second encoding and no tidying. */
import { createHash, createHmac } from 'node:crypto';
import type { S3Credentials } from './credentials.ts';

const ALGORITHM = 'AWS4-HMAC-SHA256';
const EMPTY_SHA256 = 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855';
/** Caches and proxies rewrite this one, which would break a signature that covered it. */
const UNSIGNED_HEADER = 'cache-control';

export type Query = readonly (readonly [name: string, value: string])[];

export interface Signable {
  readonly method: string;
  /** Already percent-encoded. */
  readonly path: string;
  readonly query: Query;
  /** With `host`. Names are in lower case. */
  readonly headers: Readonly<Record<string, string>>;
}

/** Signs for one set of credentials in one region. Each time is in milliseconds, by the store's clock. */
export class Signer {
  readonly credentials: S3Credentials;
  readonly region: string;
  /** Deriving a key takes four of a signature's five HMACs, and a key lasts a day. */
  #key: { readonly day: string; readonly bytes: Buffer } | undefined;

  constructor(credentials: S3Credentials, region: string) {
    this.credentials = credentials;
    this.region = region;
  }

  /** The request's headers, with those that authorise it. */
  sign(request: Signable, payloadHash: string, time: number): Record<string, string> {
    const date = timestamp(time);
    const { sessionToken } = this.credentials;
    const headers: Record<string, string> = {
      ...request.headers,
      'x-amz-content-sha256': payloadHash,
      'x-amz-date': date,
    };
    if (sessionToken) headers['x-amz-security-token'] = sessionToken;
    const names = signedNames(headers);
    const signature = this.#signRequest({ ...request, headers }, names, payloadHash, date);
    headers.authorization = `${ALGORITHM} Credential=${this.#credential(date)}, SignedHeaders=${names.join(';')}, Signature=${signature}`;
    return headers;
  }

  /** The query string that authorises the request for `expiresIn` seconds. */
  presign(request: Signable, expiresIn: number, time: number): string {
    const date = timestamp(time);
    const names = Object.keys(request.headers).sort();
    const grant = {
      ...this.#identity(date),
      'X-Amz-Expires': String(expiresIn),
      'X-Amz-SignedHeaders': names.join(';'),
    };
    const query = [...request.query, ...Object.entries(grant)];
    const signature = this.#signRequest({ ...request, query }, names, 'UNSIGNED-PAYLOAD', date);
    return `${encodeQuery(query)}&X-Amz-Signature=${signature}`;
  }

  /** The fields of a form whose policy holds each of them to its value. */
  signForm(
    given: Readonly<Record<string, string>>,
    maxSize: number,
    expiresIn: number,
    time: number,
  ): Record<string, string> {
    const date = timestamp(time);
    const fields = { ...given, ...this.#identity(date) };
    const exact = Object.entries(fields).map(([name, value]) => ({ [name]: value }));
    const expiration = new Date(time + expiresIn * 1000).toISOString().replace(/\.\d+/, '');
    const policy = { expiration, conditions: [['content-length-range', 0, maxSize], ...exact] };
    const Policy = Buffer.from(JSON.stringify(policy)).toString('base64');
    return { ...fields, Policy, 'X-Amz-Signature': this.#signText(Policy, date) };
  }

  #identity(date: string): Record<string, string> {
    const { sessionToken } = this.credentials;
    return {
      'X-Amz-Algorithm': ALGORITHM,
      'X-Amz-Credential': this.#credential(date),
      'X-Amz-Date': date,
      ...(sessionToken && { 'X-Amz-Security-Token': sessionToken }),
    };
  }

  #credential(date: string): string {
    return `${this.credentials.accessKeyId}/${this.#scope(date)}`;
  }

  #scope(date: string): string {
    return `${date.slice(0, 8)}/${this.region}/s3/aws4_request`;
  }

  #signRequest(
    { method, path, query, headers }: Signable,
    names: string[],
    payloadHash: string,
    date: string,
  ): string {
    let canonical = `${method}\n${path}\n${encodeQuery(query)}\n`;
    for (const name of names) canonical += `${name}:${tidy(headers[name] as string)}\n`;
    canonical += `\n${names.join(';')}\n${payloadHash}`;
    // HTTP sends each character of a header as one byte, and those bytes are what the store checks.
    const hash = createHash('sha256').update(canonical, 'latin1').digest('hex');
    return this.#signText(`${ALGORITHM}\n${date}\n${this.#scope(date)}\n${hash}`, date);
  }

  #signText(text: string, date: string): string {
    const day = date.slice(0, 8);
    if (this.#key?.day !== day) {
      let bytes = Buffer.from(`AWS4${this.credentials.secretAccessKey}`);
      for (const part of this.#scope(date).split('/'))
        bytes = createHmac('sha256', bytes).update(part).digest();
      this.#key = { day, bytes };
    }
    return createHmac('sha256', this.#key.bytes).update(text).digest('hex');
  }
}

export function hashPayload(body: Uint8Array | undefined): string {
  return body?.length ? createHash('sha256').update(body).digest('hex') : EMPTY_SHA256;
}

/** In the order and the encoding that a signature needs, so the same text is signed and sent. */
export function encodeQuery(query: Query): string {
  if (query.length === 0) return '';
  return query
    .map(([name, value]) => [encodeComponent(name), encodeComponent(value)] as const)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map((pair) => pair.join('='))
    .join('&');
}

export function encodeKey(key: string): string {
  return encodeComponent(key).replaceAll('%2F', '/');
}

function encodeComponent(text: string): string {
  return encodeURIComponent(text).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

function signedNames(headers: Readonly<Record<string, string>>): string[] {
  return Object.keys(headers)
    .filter((name) => name !== UNSIGNED_HEADER)
    .sort();
}

function tidy(value: string): string {
  return value.replace(/[ \t]+/g, ' ').replace(/^ | $/g, '');
}

let latest = { second: Number.NaN, text: '' };

function timestamp(time: number): string {
  const second = Math.floor(time / 1000);
  if (second !== latest.second)
    latest = { second, text: new Date(time).toISOString().replace(/[:-]|\.\d+/g, '') };
  return latest.text;
}
