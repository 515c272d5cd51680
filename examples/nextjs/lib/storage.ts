import { s3Opener } from '@larder/aws-s3';
import { type FileStorage, openStorage } from '@larder/file-storage';
import { createLocalOpener } from '@larder/local-fs';

let storage: Promise<FileStorage> | undefined;

/** Opens the storage at its first use, because `next build` also loads this file, and has no settings. */
export function getStorage(): Promise<FileStorage> {
  // S3 answers its own signed links. Those of a disk lead to this application, under /api/signed.
  storage ??= openStorage(process.env.STORAGE_URL ?? './uploads', [
    createLocalOpener({ baseUrl: '/api/signed', secret: process.env.FILES_SECRET }),
    s3Opener,
  ]);
  return storage;
}
