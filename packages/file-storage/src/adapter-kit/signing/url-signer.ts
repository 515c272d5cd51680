import type { Visibility } from '../../basics/attributes/visibility.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import type { DownloadUrlRequest, UploadUrlRequest, UrlGrant } from '../../contract/requests.ts';
import { type BaseUrl, pathUnder, urlUnder } from './base-url.ts';
import type { Keyring } from './keyring.ts';

type Method = 'GET' | 'PUT';

/** Links outlive releases. A new format takes a new version, and this one must still verify. */
const VERSION = '1';

/**
 * Writes and checks `<base><path>?v=1&expires=<epoch ms>&…&signature=<HMAC>`. The HMAC covers the method, the base,
 * the path and every other parameter, so stores that share a secret do not share their links.
 */
export class UrlSigner {
  readonly #base: BaseUrl;
  readonly #keyring: Keyring;

  constructor(base: BaseUrl, keyring: Keyring) {
    this.#base = base;
    this.#keyring = keyring;
  }

  signDownload(path: string, request: DownloadUrlRequest): string {
    return this.#sign('GET', path, {
      expires: request.expiresAt,
      type: request.mimeType,
      disposition: request.contentDisposition,
      cache: request.cacheControl,
      encoding: request.contentEncoding,
      language: request.contentLanguage,
    });
  }

  signUpload(path: string, { expiresAt, mimeType, maxSize, visibility }: UploadUrlRequest): string {
    return this.#sign('PUT', path, { expires: expiresAt, type: mimeType, maxSize, visibility });
  }

  /** Gives nothing for a URL outside the base. */
  verify(method: Method, url: URL): UrlGrant | undefined {
    const path = pathUnder(this.#base, url);
    if (path === undefined) return undefined;
    const terms = new URLSearchParams(url.search);
    const [signature, ...others] = terms.getAll('signature');
    terms.delete('signature');
    if (
      !signature ||
      others.length > 0 ||
      !this.#keyring.verifies(this.#message(method, path, terms), signature)
    ) {
      throw new StorageError('permission-denied', 'The link is not valid for this request.');
    }
    const grant = grantOf(method, path, Object.fromEntries(terms));
    if (Date.now() < Number(terms.get('expires'))) return grant;
    throw new StorageError('permission-denied', 'The link has expired.');
  }

  #sign(method: Method, path: string, given: Record<string, string | number | undefined>): string {
    const terms = new URLSearchParams({ v: VERSION });
    for (const [name, value] of Object.entries(given))
      if (value !== undefined) terms.set(name, String(value));
    terms.set('signature', this.#keyring.sign(this.#message(method, path, terms)));
    return `${urlUnder(this.#base, path)}?${terms}`;
  }

  /** Made of decoded parts in a fixed order, since proxies encode anew and sort queries. JSON keeps the parts apart. */
  #message(method: Method, path: string, terms: URLSearchParams): string {
    const sorted = new URLSearchParams(terms);
    sorted.sort();
    return JSON.stringify(['larder-url', method, this.#base.href, path, [...sorted]]);
  }
}

function grantOf(method: Method, path: string, terms: Partial<Record<string, string>>): UrlGrant {
  const { expires, type, disposition, cache, encoding, language, maxSize, visibility } = terms;
  const expiresAt = Number(expires);
  if (method === 'GET') {
    return {
      kind: 'download',
      path,
      expiresAt,
      mimeType: type,
      contentDisposition: disposition,
      cacheControl: cache,
      contentEncoding: encoding,
      contentLanguage: language,
    };
  }
  return {
    kind: 'upload',
    path,
    expiresAt,
    mimeType: type as string,
    maxSize: maxSize === undefined ? undefined : Number(maxSize),
    visibility: visibility as Visibility | undefined,
  };
}
