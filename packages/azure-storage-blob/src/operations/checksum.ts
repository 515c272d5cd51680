import { type Call, fileNotFound } from '@larder/file-storage/adapter';
import { rethrow } from '../transport/errors.ts';
import type { Container } from '../transport/requests.ts';
import { isDirectory } from './records.ts';
import { propertiesOf } from './stat.ts';

/** Azure works out the MD5 of a blob that came in one request. For any other it keeps what it was told, unchecked. */
export async function storedMd5(
  container: Container,
  path: string,
  call: Call,
): Promise<Uint8Array | undefined> {
  const blob = container.blob(path);
  const found = await propertiesOf(container, blob, call);
  if (!found || isDirectory(found)) throw fileNotFound();
  // A hierarchical namespace lets a file grow and keep its old digest.
  if (found.blobType !== 'BlockBlob' || found.contentMD5?.length !== 16 || container.hierarchical)
    return undefined;
  const blocks = await blob.getBlockList('committed', { abortSignal: call.signal }).catch(rethrow);
  return blocks.etag === found.etag && !blocks.committedBlocks?.length ? found.contentMD5 : undefined;
}
