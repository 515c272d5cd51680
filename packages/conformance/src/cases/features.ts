import { type FileStorage, StorageError, type StorageErrorCode } from '@larder/file-storage';
import type { Capabilities } from '@larder/file-storage/adapter';
import { fails, holds, lists } from './assertions.ts';
import { LARGE, noise } from './samples.ts';

export type FeatureName =
  | 'atomicWrites'
  | 'attributes'
  | 'conditionalDeletes'
  | 'conditionalReads'
  | 'emptyDirectories'
  | 'enforcesUploadSize'
  | 'enforcesUploadType'
  | 'largeConditionalWrites'
  | 'largeFiles'
  | 'perFileVisibility'
  | 'publicUrls'
  | 'ranges'
  | 'responseHeaders'
  | 'temporaryUrls'
  | 'uploadUrls'
  | 'visibility'
  | 'writeIfMatch'
  | 'writeIfNotExists';

export interface Feature {
  readonly label: string;
  readonly isDeclared: (capabilities: Capabilities) => boolean;
  /** A call that needs the feature, on the file `kept.txt`. There is none for a mere guarantee. */
  readonly attempt?: (storage: FileStorage, etag: string) => Promise<unknown>;
  /** The default is `unsupported` alone. */
  readonly refusals?: readonly StorageErrorCode[];
}

const KEPT = 'kept.txt';

export const FEATURES: Readonly<Record<FeatureName, Feature>> = {
  atomicWrites: { label: 'atomic writes', isDeclared: (can) => can.atomicWrites },
  attributes: {
    label: 'metadata, headers and given times',
    isDeclared: (can) => can.attributes,
    attempt: (storage) => storage.write(KEPT, 'new', { metadata: { owner: 'ada' } }),
  },
  conditionalDeletes: {
    label: 'conditional deletes',
    isDeclared: (can) => can.conditionalDeletes,
    attempt: (storage, etag) => storage.deleteFile(KEPT, { ifMatch: etag }),
  },
  conditionalReads: {
    label: 'conditional reads',
    isDeclared: (can) => can.conditionalReads,
    attempt: (storage, etag) => storage.readToString(KEPT, { ifMatch: etag }),
  },
  emptyDirectories: { label: 'empty directories', isDeclared: (can) => can.directories !== 'implied' },
  enforcesUploadSize: {
    label: 'size limits on prepared uploads',
    isDeclared: (can) => can.enforcesUploadSize,
    attempt: (storage) => storage.prepareUpload(KEPT, { maxSize: 10 }),
  },
  enforcesUploadType: {
    label: 'type limits on prepared uploads',
    isDeclared: (can) => can.enforcesUploadType,
  },
  largeConditionalWrites: {
    label: 'conditions on large writes',
    isDeclared: (can) => can.limits.maxConditionalWriteSize >= LARGE,
    attempt: (storage, etag) => storage.write(KEPT, noise(LARGE), { ifMatch: etag }),
    refusals: ['unsupported', 'too-large'],
  },
  largeFiles: {
    label: 'files of 11 MiB',
    isDeclared: (can) => can.limits.maxFileSize >= LARGE,
    attempt: (storage) => storage.write(KEPT, noise(LARGE)),
    refusals: ['too-large'],
  },
  perFileVisibility: {
    label: 'a visibility for each file',
    isDeclared: (can) => can.visibility === 'per-file',
    attempt: async (storage) => {
      const held = await storage.visibility(KEPT);
      await storage.changeVisibility(KEPT, held === 'public' ? 'private' : 'public');
    },
  },
  publicUrls: {
    label: 'public URLs',
    isDeclared: (can) => can.publicUrls,
    attempt: (storage) => storage.publicUrl(KEPT),
  },
  ranges: {
    label: 'ranges',
    isDeclared: (can) => can.ranges,
    attempt: (storage) => storage.readToString(KEPT, { range: { start: 1 } }),
  },
  responseHeaders: {
    label: 'response headers in temporary URLs',
    isDeclared: (can) => can.temporaryUrls && can.responseHeaders === true,
    attempt: (storage) => storage.temporaryUrl(KEPT, { cacheControl: 'no-store' }),
  },
  temporaryUrls: {
    label: 'temporary URLs',
    isDeclared: (can) => can.temporaryUrls,
    attempt: (storage) => storage.temporaryUrl(KEPT, { expiresIn: 60 }),
  },
  uploadUrls: {
    label: 'prepared uploads',
    isDeclared: (can) => can.uploadUrls,
    attempt: (storage) => storage.prepareUpload(KEPT, { expiresIn: 60 }),
  },
  visibility: {
    label: 'visibility',
    isDeclared: (can) => can.visibility !== 'none',
    attempt: (storage) => storage.write(KEPT, 'new', { visibility: 'public' }),
  },
  writeIfMatch: {
    label: 'ifMatch on writes',
    isDeclared: (can) => can.writeIfMatch,
    attempt: (storage, etag) => storage.write(KEPT, 'new', { ifMatch: etag }),
  },
  writeIfNotExists: {
    label: 'ifNotExists on writes',
    isDeclared: (can) => can.writeIfNotExists,
    attempt: (storage) => storage.write('new.txt', 'new', { ifNotExists: true }),
  },
};

/** What an adapter does not declare must be refused, never ignored, and the refusal must change nothing. */
export async function checkRefusal(feature: Feature, storage: FileStorage): Promise<void> {
  if (!feature.attempt) return;
  const { etag } = await storage.write(KEPT, 'old');
  await fails(feature.attempt(storage, etag), StorageError, ...(feature.refusals ?? ['unsupported']));
  await holds(storage, KEPT, 'old');
  await lists(storage.list(''), [KEPT]);
}
