import type { PreparedUpload } from '@larder/file-storage';
import { type DownloadUrlRequest, encodePath, type UploadUrlRequest } from '@larder/file-storage/adapter';
import type { Container } from '../container.ts';
import type { Signer } from './signer.ts';

export function publicUrl(container: Container, path: string): string {
  const base = container.options.publicUrl?.replace(/\/+$/, '') ?? container.url;
  return `${base}/${encodePath(container.nameOf(path))}`;
}

export async function temporaryUrl(
  container: Container,
  signer: Signer,
  path: string,
  { expiresAt, mimeType, contentDisposition }: DownloadUrlRequest,
): Promise<string> {
  const query = await signer.sign(container.blob(path), 'r', expiresAt, {
    contentType: mimeType,
    contentDisposition,
  });
  return publicUrl(container, path) + query;
}

/** The signature covers the name, the expiry and the encryption scope. Azure takes the headers on trust. */
export async function prepareUpload(
  container: Container,
  signer: Signer,
  path: string,
  { expiresAt, mimeType }: UploadUrlRequest,
): Promise<PreparedUpload> {
  const { accessTier, encryptionScope } = container.options;
  const query = await signer.sign(container.newBlob(path), 'cw', expiresAt, { encryptionScope });
  return {
    url: publicUrl(container, path) + query,
    method: 'PUT',
    headers: {
      'content-type': mimeType,
      'x-ms-blob-type': 'BlockBlob',
      ...(accessTier && { 'x-ms-access-tier': accessTier }),
    },
  };
}
