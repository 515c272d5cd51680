import { type Call, fileNotFound } from '@larder/file-storage/adapter';
import { rethrow } from '../transport/errors.ts';
import type { Container } from '../transport/requests.ts';
import { isDirectory } from './records.ts';
import { fetchProperties } from './stat.ts';

/**
 * Returns the blob's Content-MD5 only if Azure computed it, which it does for a blob that was uploaded in one request.
 * For a blob made of blocks, Azure stores whatever digest the uploader claimed.
 */
export async function storedMd5(
  container: Container,
  path: string,
  call: Call,
): Promise<Uint8Array | undefined> {
  const blob = container.blob(path);
  const found = await fetchProperties(container, blob, call);
  if (!found || isDirectory(found)) throw fileNotFound();
  // A hierarchical namespace lets a file grow and keep its old digest.
  if (found.blobType !== 'BlockBlob' || found.contentMD5?.length !== 16 || container.hierarchical)
    return undefined;
  const blocks = await blob.getBlockList('committed', { abortSignal: call.signal }).catch(rethrow);
  return blocks.etag === found.etag && !blocks.committedBlocks?.length ? found.contentMD5 : undefined;
}
