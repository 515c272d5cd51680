import type { Call, FileRecord, NativeAttributes } from '@larder/file-storage/adapter';
import type { Container } from '../transport/requests.ts';
import { type BlobDetails, fetchMovedAttributes, type MovedAttributes } from './moved-attributes.ts';

type Reply = BlobDetails & {
  readonly _response: { readonly headers: { get(name: string): string | undefined } };
};

/** A blob's attributes as Azure keeps them, for when it becomes the source of a copy or a move. */
export class SourceAttributes implements NativeAttributes {
  readonly format = 'azure';
  readonly metadata: BlobDetails['metadata'];
  readonly contentMD5: Uint8Array | undefined;
  readonly #container: Container;
  readonly #path: string;
  readonly #details: BlobDetails;
  readonly #knowsTier: boolean;

  constructor(container: Container, path: string, reply: Reply, method: 'HEAD' | 'GET') {
    const { blobType, tagCount, accessTier, accessTierInferred } = reply;
    // The SDK's download response declares `encryptionScope`, but never sets it.
    const scope = reply._response.headers.get('x-ms-encryption-scope');
    const encryptionScope = scope === '$account-encryption-key' ? undefined : scope;
    this.metadata = reply.metadata;
    this.contentMD5 = reply.contentMD5;
    this.#container = container;
    this.#path = path;
    this.#details = {
      metadata: reply.metadata,
      blobType,
      encryptionScope,
      tagCount,
      accessTier,
      accessTierInferred,
    };
    this.#knowsTier = method === 'HEAD';
  }

  /** The scope for a copy in `target`. Another container has a default scope of its own, which it may enforce. */
  encryptionScopeIn(target: Container): string | undefined {
    return target.url === this.#container.url ? this.#details.encryptionScope : undefined;
  }

  fetchForMove(target: Container, call: Call): Promise<MovedAttributes> {
    const source = {
      container: this.#container,
      path: this.#path,
      details: this.#details,
      knowsTier: this.#knowsTier,
    };
    return fetchMovedAttributes(source, target, call);
  }
}

/** The Content-MD5 that is stored with a file. It is only right for a copy that has exactly the same bytes. */
export function contentMD5Of({ native }: FileRecord): Uint8Array | undefined {
  return native instanceof SourceAttributes ? native.contentMD5 : undefined;
}
