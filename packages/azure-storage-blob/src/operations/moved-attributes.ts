import type { BlobGetPropertiesResponse, Tags } from '@azure/storage-blob';
import { StorageError } from '@larder/file-storage';
import { type Call, decodeMetadata, quote } from '@larder/file-storage/adapter';
import { classify, isUnparsableListing, rethrow } from '../transport/errors.ts';
import type { Container } from '../transport/requests.ts';

/** The fields of a reply that only Azure has. The reply to a download leaves out the tier. */
export type BlobDetails = Pick<
  BlobGetPropertiesResponse,
  | 'metadata'
  | 'blobType'
  | 'encryptionScope'
  | 'contentMD5'
  | 'tagCount'
  | 'accessTier'
  | 'accessTierInferred'
>;

/** What a move carries over besides the attributes that a copy keeps. */
export interface MovedAttributes {
  readonly tier?: string;
  readonly tags?: Tags;
  /** Set if the blob moves to another container and has a scope other than its old container's default. */
  readonly ownScope?: string;
  /** The metadata keys as the blob's author spelled them. */
  readonly metadataKeys: readonly string[];
}

interface MoveSource {
  readonly container: Container;
  readonly path: string;
  readonly details: BlobDetails;
  /** False if the details came with a download. */
  readonly knowsTier: boolean;
}

/** Rejects, before anything is written, if the blob has something that the move would lose. */
export async function fetchMovedAttributes(
  source: MoveSource,
  target: Container,
  call: Call,
): Promise<MovedAttributes> {
  const { blobType = 'BlockBlob' } = source.details;
  if (blobType !== 'BlockBlob') {
    const message = `The file is of the type ${blobType}, and would become a block blob. To convert it, use copyFile to another path, then deleteFile.`;
    throw new StorageError('unsupported', message);
  }
  const details = source.knowsTier ? source.details : await fetchDetails(source, call);
  const [tags, ownScope, metadataKeys] = await Promise.all([
    details.tagCount ? fetchTags(source, call) : undefined,
    fetchOwnScope(source, target, call),
    fetchMetadataKeys(source, call),
  ]);
  call.keepAlive();
  return { tier: details.accessTierInferred ? undefined : details.accessTier, tags, ownScope, metadataKeys };
}

function fetchDetails(source: MoveSource, { signal: abortSignal }: Call): Promise<BlobDetails> {
  const { customerProvidedKey } = source.container.encryption;
  return source.container
    .blob(source.path)
    .getProperties({ customerProvidedKey, abortSignal })
    .catch(rethrow);
}

async function fetchOwnScope(source: MoveSource, target: Container, call: Call): Promise<string | undefined> {
  const scope = source.details.encryptionScope;
  if (!scope || target.options.encryption || target.url === source.container.url) return undefined;
  const container = await source.container.client
    .getProperties({ abortSignal: call.signal })
    .catch(undefinedIfDenied);
  if (container?.defaultEncryptionScope === scope) return undefined;
  if (target.accountUrl === source.container.accountUrl) return scope;
  const message = `The file has the encryption scope ${quote(scope)} of another account. Set the target's option encryption.`;
  throw new StorageError('unsupported', message);
}

async function fetchTags(source: MoveSource, call: Call): Promise<Tags> {
  try {
    return (await source.container.blob(source.path).getTags({ abortSignal: call.signal })).tags;
  } catch (cause) {
    const error = classify(cause);
    if (error.code !== 'permission-denied') throw error;
    const advice =
      'Grant the role Storage Blob Data Owner or the SAS permission "t", or drop the tags with copyFile and deleteFile.';
    const message = `The file has index tags that the client may not read. ${advice} ${error.message}`;
    throw new StorageError(error.code, message, error);
  }
}

/**
 * Node lowers the case of header names, so only a listing shows how a key is spelled. Azure itself ignores the case,
 * so a move goes ahead with lower-case keys if the listing is denied or cannot be parsed.
 */
async function fetchMetadataKeys(source: MoveSource, call: Call): Promise<string[]> {
  if (Object.keys(decodeMetadata(source.details.metadata).metadata).length === 0) return [];
  const name = source.container.nameOf(source.path);
  const listing = source.container.client.listBlobsFlat({
    prefix: name,
    includeMetadata: true,
    abortSignal: call.signal,
  });
  try {
    const [first] = (await listing.byPage({ maxPageSize: 1 }).next()).value.segment.blobItems;
    return first?.name === name ? Object.keys(first.metadata ?? {}) : [];
  } catch (cause) {
    if (!isUnparsableListing(cause)) undefinedIfDenied(cause);
    return [];
  }
}

function undefinedIfDenied(cause: unknown): undefined {
  const error = classify(cause);
  if (error.code !== 'permission-denied') throw error;
  return undefined;
}
