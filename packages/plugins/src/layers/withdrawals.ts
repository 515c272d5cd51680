import type { AdapterChanges } from '@larder/file-storage/adapter';

/** For stored bytes that are not the file's own: whatever would hand them out, or hash them, as they are. */
export const NO_DIRECT_READS: AdapterChanges = {
  publicUrl: undefined,
  temporaryUrl: undefined,
  storedChecksum: undefined,
  capabilities: { publicUrls: false, temporaryUrls: false },
};

/** A prepared upload goes straight to the store, past every plugin. */
export const NO_DIRECT_WRITES: AdapterChanges = {
  prepareUpload: undefined,
  capabilities: { uploadUrls: false, enforcesUploadType: false, enforcesUploadSize: false },
};

export function combine(...all: readonly AdapterChanges[]): AdapterChanges {
  const capabilities = Object.assign({}, ...all.map((changes) => changes.capabilities));
  return Object.assign({}, ...all, { capabilities });
}
