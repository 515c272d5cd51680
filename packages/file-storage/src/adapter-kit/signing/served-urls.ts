import { StorageError } from '../../basics/errors/storage-error.ts';
import type { CapabilityChanges } from '../../contract/capabilities.ts';
import type { PreparedUpload } from '../../contract/prepared-upload.ts';
import type { DownloadUrlRequest, UploadUrlRequest, UrlGrant } from '../../contract/requests.ts';
import { type BaseUrl, pathUnder, readBaseUrl, urlUnder } from './base-url.ts';
import { Keyring } from './keyring.ts';
import { UrlSigner } from './url-signer.ts';

const NEEDS_PUBLIC_URL =
  "Public URLs need the adapter's publicUrl option: the URL at which the files are served.";
const NEEDS_SIGNER =
  "Signed URLs need the adapter's baseUrl and secret options, and createHandler of @larder/http mounted at that URL.";

/** A base is an `http:` or `https:` URL, or a path such as `/files` for URLs on the page's own origin. */
export interface ServedUrlOptions {
  /** Where the application mounts `createHandler` of `@larder/http`. With `secret`, it turns on signed URLs. */
  readonly baseUrl?: string | URL;
  /** At least 32 random characters. To rotate, give several: the first signs, and any verifies. */
  readonly secret?: string | readonly string[];
  /** Where public files are served. The default is `baseUrl`. */
  readonly publicUrl?: string | URL;
}

/** The URLs of a store that has no server of its own, so that the application answers them. An adapter delegates to it. */
export class ServedUrls {
  readonly capabilities: CapabilityChanges;
  readonly #signer: UrlSigner | undefined;
  readonly #publicBase: BaseUrl | undefined;
  /** The longest first, as one may lie under the other. */
  readonly #bases: readonly BaseUrl[];

  constructor({ baseUrl, secret, publicUrl }: ServedUrlOptions) {
    if ((baseUrl === undefined) !== (secret === undefined)) {
      const missing = secret === undefined ? 'secret' : 'baseUrl';
      throw new StorageError(
        'invalid-config',
        `Signed URLs need baseUrl and secret, and ${missing} is missing.`,
      );
    }
    const base = baseUrl === undefined ? undefined : readBaseUrl('baseUrl', baseUrl);
    this.#signer = base && new UrlSigner(base, new Keyring(secret));
    this.#publicBase = publicUrl === undefined ? base : readBaseUrl('publicUrl', publicUrl);
    this.#bases = [base, this.#publicBase]
      .filter((given) => given !== undefined)
      .sort((a, b) => b.path.length - a.path.length);
    const signs = base !== undefined;
    this.capabilities = {
      publicUrls: this.#publicBase !== undefined,
      temporaryUrls: signs,
      responseHeaders: signs,
      uploadUrls: signs,
      enforcesUploadType: signs,
      enforcesUploadSize: signs,
      reasons: {
        ...(!this.#publicBase && { publicUrls: NEEDS_PUBLIC_URL }),
        ...(!signs && { temporaryUrls: NEEDS_SIGNER, uploadUrls: NEEDS_SIGNER }),
      },
    };
  }

  publicUrl(path: string): string {
    if (this.#publicBase) return urlUnder(this.#publicBase, path);
    throw new StorageError('unsupported', NEEDS_PUBLIC_URL);
  }

  temporaryUrl(path: string, request: DownloadUrlRequest): string {
    return this.#needSigner().signDownload(path, request);
  }

  prepareUpload(path: string, request: UploadUrlRequest): PreparedUpload {
    const url = this.#needSigner().signUpload(path, request);
    return { url, method: 'PUT', headers: { 'content-type': request.mimeType } };
  }

  verifyUrl(method: 'GET' | 'PUT', url: URL): UrlGrant | undefined {
    if (method === 'PUT' || url.searchParams.has('signature')) return this.#signer?.verify(method, url);
    const path = this.#bases.map((base) => pathUnder(base, url)).find((found) => found !== undefined);
    return path === undefined ? undefined : { kind: 'unsigned', path };
  }

  #needSigner(): UrlSigner {
    if (this.#signer) return this.#signer;
    throw new StorageError('unsupported', NEEDS_SIGNER);
  }
}
