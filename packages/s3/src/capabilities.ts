import { type Capabilities, defineCapabilities } from '@larder/file-storage/adapter';
import type { S3Features } from './providers.ts';
import type { Settings } from './settings.ts';

/** The most that a conditional write holds in memory, on a store where it must be one request. */
export const MAX_BUFFERED_WRITE: number = 64 * 1024 ** 2;

const NO_URLS = 'A URL cannot carry the customer key that the encryption option names.';

export function capabilitiesOf(settings: Settings): Capabilities {
  const { features, acls, publicUrl } = settings;
  const hasUrls = settings.customerKey.SSECustomerKey === undefined;
  return defineCapabilities({
    remote: true,
    atomicWrites: true,
    ranges: true,
    conditionalReads: true,
    writeIfNotExists: features.conditionalWrites,
    writeIfMatch: features.conditionalWrites,
    conditionalCopies: features.conditionalCopies && features.conditionalMultipart,
    conditionalDeletes: features.conditionalDeletes,
    attributes: true,
    directories: 'markers',
    visibility: acls ? 'per-file' : 'store-wide',
    publicUrls: hasUrls && (features.publicUrls || publicUrl !== undefined),
    temporaryUrls: hasUrls,
    responseHeaders: hasUrls,
    uploadUrls: hasUrls,
    enforcesUploadType: hasUrls,
    enforcesUploadSize: hasUrls && features.postUploads,
    limits: {
      maxFileSize: 10_000 * 5 * 1024 ** 3,
      deleteBatchSize: features.deleteBatchSize,
      ...(features.conditionalMultipart ? {} : { maxConditionalWriteSize: MAX_BUFFERED_WRITE }),
    },
    reasons: {
      writeIfNotExists: adviceFor('conditionalWrites', settings),
      writeIfMatch: adviceFor('conditionalWrites', settings),
      conditionalDeletes: adviceFor('conditionalDeletes', settings),
      limits: adviceFor('conditionalMultipart', settings),
      enforcesUploadSize: adviceFor('postUploads', settings),
      publicUrls: hasUrls ? "Give the adapter a publicUrl, such as the bucket's own domain." : NO_URLS,
      temporaryUrls: NO_URLS,
      uploadUrls: NO_URLS,
    },
  });
}

/** Names the setting that would turn a missing feature on. */
export function adviceFor(feature: keyof S3Features, { provider }: Settings): string {
  const declare = `set features.${feature} if you know that the store has it.`;
  return provider === 'generic'
    ? `Say which store this is with provider, such as "minio" or "r2", or ${declare}`
    : `It is off for the provider "${provider}": ${declare}`;
}
