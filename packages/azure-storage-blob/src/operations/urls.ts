import type { PreparedUpload } from '@larder/file-storage';
import { type DownloadUrlRequest, encodePath, type UploadUrlRequest } from '@larder/file-storage/adapter';
import type { Container } from '../transport/requests.ts';
import type { Signer } from '../transport/signer.ts';

export function publicUrl(container: Container, path: string): string {
  const { publicUrl: base } = container.options;
  return base ? join(base, container.nameOf(path)) : serviceUrl(container, path);
}

export async function temporaryUrl(
  container: Container,
  signer: Signer,
  path: string,
  request: DownloadUrlRequest,
): Promise<string> {
  const query = await signer.sign(container.blob(path), 'r', request.expiresAt, {
    contentType: request.mimeType,
    contentDisposition: request.contentDisposition,
    cacheControl: request.cacheControl,
    contentEncoding: request.contentEncoding,
    contentLanguage: request.contentLanguage,
  });
  return serviceUrl(container, path) + query;
}

/** The signature covers the name, the expiry and the encryption scope. Azure takes the headers on trust. */
export async function prepareUpload(
  container: Container,
  signer: Signer,
  path: string,
  { expiresAt, mimeType, pieceOf }: UploadUrlRequest,
): Promise<PreparedUpload> {
  const accessTier = pieceOf ? undefined : container.options.accessTier;
  const { encryptionScope } = container.encryption;
  const query = await signer.sign(container.newBlob(path), 'cw', expiresAt, { encryptionScope });
  return {
    url: serviceUrl(container, path) + query,
    method: 'PUT',
    headers: {
      'content-type': mimeType,
      'x-ms-blob-type': 'BlockBlob',
      ...(accessTier && { 'x-ms-access-tier': accessTier }),
    },
  };
}

function serviceUrl(container: Container, path: string): string {
  const { url, accountUrl, options } = container;
  const root = join(options.publicEndpoint ?? accountUrl, '') + url.slice(accountUrl.length + 1);
  return join(root, container.nameOf(path));
}

function join(base: string, name: string): string {
  return `${base.replace(/\/+$/, '')}/${encodePath(name)}`;
}
