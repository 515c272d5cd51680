import type { BlockBlobClient, Pipeline } from '@azure/storage-blob';

interface Transport {
  sendRequest(request: unknown): Promise<{ readonly status: number }>;
}

interface Internals {
  readonly pipeline: Pipeline & { readonly _coreHttpClient?: Transport };
  readonly blobClientConfig: unknown;
}

type BlobClass = new (url: string, pipeline: Pipeline, config: unknown) => BlockBlobClient;

/**
 * A twin of the client that tells when an attempt may have been carried out though its reply was lost. The SDK repeats such an attempt
 * and has no public way to say so. If its internals change, the client works as before and tells nothing.
 */
export function watchAttempts(blob: BlockBlobClient, onReplyLost: () => void): BlockBlobClient {
  const { pipeline, blobClientConfig } = blob as unknown as Internals;
  const transport = pipeline?._coreHttpClient;
  if (!transport) return blob;
  const watched: Transport = {
    async sendRequest(request) {
      try {
        const response = await transport.sendRequest(request);
        if (response.status >= 500 && response.status !== 501) onReplyLost();
        return response;
      } catch (error) {
        onReplyLost();
        throw error;
      }
    },
  };
  const twin = Object.create(pipeline, { _coreHttpClient: { value: watched } });
  return new (blob.constructor as BlobClass)(blob.url, twin, blobClientConfig);
}
