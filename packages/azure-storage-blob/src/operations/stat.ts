import type { BlobClient, BlobGetPropertiesResponse } from '@azure/storage-blob';
import { type Call, type FileRecord, fileNotFound } from '@larder/file-storage/adapter';
import { classify } from '../transport/errors.ts';
import type { Container } from '../transport/requests.ts';
import { isDirectory, toRecord } from './records.ts';
import { SourceAttributes } from './source-attributes.ts';

export async function stat(container: Container, path: string, call: Call): Promise<FileRecord | undefined> {
  const blob = container.blob(path);
  // A final slash names a directory, and some accounts would drop it and answer for a file.
  if (path.endsWith('/')) return undefined;
  const found = await fetchProperties(container, blob, call);
  if (!found || isDirectory(found)) return undefined;
  return toRecord(
    path,
    found,
    found.contentLength ?? 0,
    new SourceAttributes(container, path, found, 'HEAD'),
  );
}

export async function requireFile(container: Container, path: string, call: Call): Promise<FileRecord> {
  const file = await stat(container, path, call);
  if (!file) throw fileNotFound();
  return file;
}

/** Returns `undefined` if the blob is missing. A missing container is an error. */
export async function fetchProperties(
  container: Pick<Container, 'encryption'>,
  blob: BlobClient,
  call: Call,
): Promise<BlobGetPropertiesResponse | undefined> {
  try {
    const { customerProvidedKey } = container.encryption;
    return await blob.getProperties({ customerProvidedKey, abortSignal: call.signal });
  } catch (cause) {
    const error = classify(cause);
    if (error.code === 'not-found') return undefined;
    throw error;
  } finally {
    call.keepAlive();
  }
}
