import type { AdapterChanges } from '@larder/file-storage/adapter';

/** Turns off all that would hand out or hash the stored bytes, for a plugin that stores other bytes than the file's. */
export function noDirectReads(plugin: string): AdapterChanges {
  const reason = `A URL would lead past ${plugin}() to the stored bytes. Send the file with serveFile from @larder/http.`;
  return {
    publicUrl: undefined,
    temporaryUrl: undefined,
    storedChecksum: undefined,
    capabilities: {
      publicUrls: false,
      temporaryUrls: false,
      responseHeaders: false,
      reasons: { publicUrls: reason, temporaryUrls: reason },
    },
  };
}

/** Turns off `prepareUpload`, whose uploads go straight to the store. `setting` is the plugin as the user wrote it. */
export function noDirectWrites(
  setting: string,
  remedy: string = 'Receive the file on your server, and call write.',
): AdapterChanges {
  const reasons = { uploadUrls: `A direct upload would skip ${setting}. ${remedy}` };
  return {
    prepareUpload: undefined,
    capabilities: { uploadUrls: false, enforcesUploadType: false, enforcesUploadSize: false, reasons },
  };
}

/** Merges several sets of changes to an adapter. Where two name the same method or capability, the later one wins. */
export function combine(...all: readonly AdapterChanges[]): AdapterChanges {
  const reasons = Object.assign({}, ...all.map((changes) => changes.capabilities?.reasons));
  const capabilities = Object.assign({}, ...all.map((changes) => changes.capabilities), { reasons });
  return Object.assign({}, ...all, { capabilities });
}
