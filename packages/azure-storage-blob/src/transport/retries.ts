/** The only module that reads the SDK's internals: a client's `pipeline`, and the HTTP client that it holds. */
import type { BlockBlobClient, ContainerClient, Pipeline } from '@azure/storage-blob';
import { invalidConfig } from '../options.ts';

interface HttpClient {
  sendRequest(request: unknown): Promise<{ readonly status: number }>;
}

type ClientPipeline = Pipeline & { readonly _coreHttpClient?: HttpClient };
type BlobClass = new (url: string, pipeline: Pipeline) => BlockBlobClient;

/** The user's credential, proxy and retry settings, from which a related client can be made. */
export function pipelineOf(client: BlockBlobClient | ContainerClient, purpose: string): ClientPipeline {
  const { pipeline } = client as unknown as { pipeline?: ClientPipeline };
  if (!pipeline) throw missingInternal('pipeline', purpose);
  return pipeline;
}

/**
 * Returns a copy of the client that calls `onReplyLost` whenever Azure may have carried out a request without its
 * reply arriving. The SDK retries such a request, and has no public way to say that it did.
 */
export function watchAttempts(blob: BlockBlobClient, onReplyLost: () => void): BlockBlobClient {
  const purpose = 'Conditional writes';
  const pipeline = pipelineOf(blob, purpose);
  const httpClient = pipeline._coreHttpClient;
  if (typeof httpClient?.sendRequest !== 'function')
    throw missingInternal('pipeline._coreHttpClient', purpose);
  const watched: HttpClient = {
    async sendRequest(request) {
      try {
        const response = await httpClient.sendRequest(request);
        if (response.status >= 500 && response.status !== 501) onReplyLost();
        return response;
      } catch (error) {
        onReplyLost();
        throw error;
      }
    },
  };
  const watchedPipeline = Object.create(pipeline, { _coreHttpClient: { value: watched } });
  return new (blob.constructor as BlobClass)(blob.url, watchedPipeline);
}

function missingInternal(field: string, purpose: string): Error {
  return invalidConfig(
    `${purpose} need the client's field ${field}, which this client lacks. Use a ContainerClient of @azure/storage-blob 12.32.`,
  );
}
