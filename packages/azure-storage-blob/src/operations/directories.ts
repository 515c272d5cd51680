import type { BlobClient } from '@azure/storage-blob';
import { StorageError } from '@larder/file-storage';
import { type Call, hasCode } from '@larder/file-storage/adapter';
import { digestOptions } from '../transport/digests.ts';
import { azureCodeOf, classify } from '../transport/errors.ts';
import type { Container } from '../transport/requests.ts';
import { fetchPage } from './list-page.ts';
import { DIRECTORY_METADATA, isDirectory, type Properties } from './records.ts';
import { fetchProperties } from './stat.ts';

/** A flat account gets an empty blob whose name ends in a slash, and a hierarchical one a real directory. */
export async function createDirectory(container: Container, prefix: string, call: Call): Promise<void> {
  if (container.prefix + prefix === '') return;
  const blob = container.hierarchical ? blobWithoutSlash(container, prefix) : container.blob(prefix);
  try {
    await blob.getBlockBlobClient().upload('', 0, {
      ...(await digestOptions(new Uint8Array())),
      metadata: DIRECTORY_METADATA,
      conditions: { ifNoneMatch: '*' },
      encryptionScope: container.encryption.encryptionScope,
      abortSignal: call.signal,
    });
  } catch (cause) {
    const error = classify(cause);
    if (!hasCode(error, 'already-exists', 'precondition-failed', 'invalid-path')) throw error;
    if (await directoryExists(container, prefix, call)) return;
    throw error.code === 'invalid-path'
      ? error
      : new StorageError('invalid-path', 'A file has that name.', { cause });
  }
}

export async function directoryExists(container: Container, prefix: string, call: Call): Promise<boolean> {
  let cursor: string | undefined;
  do {
    const page = await fetchPage(container, prefix, { deep: true, limit: 1, cursor }, call);
    if (page.entries.length > 0) return true;
    cursor = page.marker;
  } while (cursor !== undefined);
  if (!container.hierarchical) return false;
  if (container.prefix + prefix === '') return true;
  return isDirectory((await fetchWithoutKey(blobWithoutSlash(container, prefix), call)) ?? {});
}

/**
 * Removes whatever stands for a directory, unless it has contents. Each blob is looked at first, and deleted by its
 * etag: `a` may be a file, and an account may take `a/` to mean `a`.
 */
export async function removeDirectory(container: Container, prefix: string, call: Call): Promise<void> {
  if (container.prefix + prefix === '') return;
  const marker = container.blob(prefix);
  const plain = blobWithoutSlash(container, prefix);
  const [asMarker, asPlain] = await Promise.all([
    container.hierarchical ? undefined : fetchWithoutKey(marker, call),
    fetchWithoutKey(plain, call),
  ]);
  if (asMarker && asMarker.etag !== asPlain?.etag) await deleteIfUnchanged(marker, asMarker, call);
  if (asPlain && isDirectory(asPlain)) await deleteIfUnchanged(plain, asPlain, call);
}

/** The blob that has the directory's name, without the slash. */
function blobWithoutSlash(container: Container, prefix: string): BlobClient {
  return container.client.getBlobClient(container.nameOf(prefix).slice(0, -1));
}

/** Directories are stored without a customer key, so a blob that needs one is a file and is reported as missing. */
async function fetchWithoutKey(blob: BlobClient, call: Call): Promise<Properties | undefined> {
  try {
    return await fetchProperties({ encryption: {} }, blob, call);
  } catch (error) {
    const encrypted = azureCodeOf(error) === 'BlobUsesCustomerSpecifiedEncryption';
    if (encrypted || hasCode(error, 'invalid-path')) return undefined;
    throw error;
  }
}

async function deleteIfUnchanged(blob: BlobClient, { etag }: Properties, call: Call): Promise<void> {
  try {
    await blob.delete({ conditions: { ifMatch: etag }, abortSignal: call.signal });
  } catch (cause) {
    const error = classify(cause);
    const stays = azureCodeOf(cause) === 'DirectoryIsNotEmpty';
    if (!stays && !hasCode(error, 'not-found', 'precondition-failed')) throw error;
  }
}
