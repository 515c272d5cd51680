import type { BlobItem, BlobPrefix } from '@azure/storage-blob';
import {
  type Call,
  compareKeys,
  decodeMetadata,
  type ListedKey,
  type ListRequest,
} from '@larder/file-storage/adapter';
import { isUnparsableListing, rethrowForContainer } from '../transport/errors.ts';
import type { Container } from '../transport/requests.ts';
import { isDirectory, toAttributes, toVersion } from './records.ts';

const MAX_PAGE_SIZE = 5000;

interface Reply {
  readonly segment: { readonly blobItems?: BlobItem[]; readonly blobPrefixes?: BlobPrefix[] };
  readonly continuationToken?: string;
}

export interface Page {
  /** In byte order. */
  readonly entries: readonly ListedKey[];
  /** The keys of the directories that Azure may have listed earlier than byte order would. */
  readonly earlyDirectories: readonly string[];
  /** The keys at which the service may have stopped: its last blob, and its last prefix. */
  readonly lastKeys: readonly string[];
  readonly marker?: string;
}

/** One reply of the service, for the keys that start with `keyPrefix`. */
export async function fetchPage(
  container: Container,
  keyPrefix: string,
  { deep, limit, cursor }: Omit<ListRequest, 'namesOnly'>,
  call: Call,
): Promise<Page> {
  const { client } = container;
  const prefix = container.prefix + keyPrefix;
  const paging = { continuationToken: cursor, maxPageSize: limit && Math.min(limit, MAX_PAGE_SIZE) };
  let hasMetadata = true;
  const request = async (includeMetadata: boolean): Promise<Reply> => {
    hasMetadata = includeMetadata;
    const options = { prefix: prefix || undefined, includeMetadata, abortSignal: call.signal };
    const listing = deep ? client.listBlobsFlat(options) : client.listBlobsByHierarchy('/', options);
    return (await listing.byPage(paging).next()).value;
  };
  // Metadata marks a directory's blob, so it is only left out if the SDK cannot parse the page with it.
  const reply = await request(true)
    .catch((error: unknown) => (isUnparsableListing(error) ? request(false) : Promise.reject(error)))
    .catch(rethrowForContainer);
  call.keepAlive();

  const { blobItems = [], blobPrefixes = [] } = reply.segment;
  const keyOf = ({ name }: BlobPrefix): string => name.slice(container.prefix.length);
  const inside = ({ name }: BlobPrefix): boolean => name.startsWith(prefix);
  const blobs = blobItems.filter(inside).map((blob) => toListedKey(keyOf(blob), blob, hasMetadata));
  const prefixes = blobPrefixes.filter(inside).map((original) => ({ key: keyOf(original), original }));
  const directoryBlobs = blobs.filter(({ key, original }) => key !== keyOf(original as BlobItem));
  return {
    entries: [...blobs, ...prefixes].sort((a, b) => compareKeys(a.key, b.key)),
    earlyDirectories: [...directoryBlobs, ...(container.hierarchical ? prefixes : [])].map(({ key }) => key),
    lastKeys: [...blobs.slice(-1), ...prefixes.slice(-1)].map(({ key }) => key),
    marker: reply.continuationToken || undefined,
  };
}

function toListedKey(key: string, original: BlobItem, hasMetadata: boolean): ListedKey {
  if (key === '' || key.endsWith('/')) return { key, original };
  const { properties } = original;
  const { ResourceType } = properties as { ResourceType?: string };
  if (ResourceType === 'directory' || isDirectory(original)) return { key: `${key}/`, original };
  const { metadata, lastModifiedMs: givenTime } = decodeMetadata(original.metadata || undefined);
  const { etag, lastModifiedMs } = toVersion(properties, givenTime);
  // With a customer key, the listing marks the metadata as encrypted and leaves its entries out.
  const isComplete = hasMetadata && !properties.customerProvidedKeySha256;
  const attributes = isComplete ? toAttributes(properties, metadata) : undefined;
  return { key, size: properties.contentLength, etag, lastModifiedMs, attributes, original };
}
