import type { Visibility } from '@larder/file-storage';
import {
  type Call,
  type FileRecord,
  hasCode,
  uploadInParts,
  type WriteRequest,
} from '@larder/file-storage/adapter';
import type { BucketContext } from './context.ts';
import { findObject } from './stat.ts';
import { Upload } from './uploads.ts';
import type { AccessControl } from './visibility.ts';

const DIRECTORY_MARKER: WriteRequest = {
  attributes: { mimeType: 'application/x-directory', metadata: {} },
  body: new Uint8Array(0),
  ifNotExists: true,
};

export async function write(
  context: BucketContext,
  access: AccessControl,
  path: string,
  request: WriteRequest,
  call: Call,
): Promise<FileRecord> {
  return uploadInParts(new Upload(context, access, path, request, call), request, call);
}

/** Stores an empty object whose name ends in a slash, which is how Google's own tools mark an empty directory. */
export async function createDirectory(
  context: BucketContext,
  access: AccessControl,
  prefix: string,
  visibility: Visibility | undefined,
  call: Call,
): Promise<void> {
  try {
    await write(context, access, prefix, { ...DIRECTORY_MARKER, visibility }, call);
  } catch (error) {
    if (hasCode(error, 'already-exists')) return;
    // After a lost reply, the directory exists if there is a marker, whoever wrote it.
    if (!hasCode(error, 'unavailable') || !(await findObject(context, prefix, call))) throw error;
  }
}
