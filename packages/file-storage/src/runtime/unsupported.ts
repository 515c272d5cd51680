import { StorageError } from '../basics/errors/storage-error.ts';
import type { Capabilities } from '../contract/capabilities.ts';

type Reasons = NonNullable<Capabilities['reasons']>;

/** What a user can do without each capability, where the adapter gives no reason of its own. */
const ALTERNATIVES: Reasons = {
  ranges: 'Read the whole file, with no range.',
  conditionalReads: 'Leave out ifMatch and ifNoneMatch.',
  writeIfNotExists: 'Without ifNotExists, the call replaces any file that is there.',
  writeIfMatch: 'Without ifMatch, the call replaces whichever version is there.',
  conditionalDeletes: 'Without ifMatch, the call deletes whichever version is there.',
  attributes: 'It keeps only the bytes and the mimeType of a file.',
  visibility: 'Leave visibility out, and control access in the store itself.',
  publicUrls: 'Give the FileStorage a publicUrl, or send the file with serveFile of @larder/http.',
  temporaryUrls: 'Send the file with serveFile of @larder/http.',
  responseHeaders: 'Store the header with the file when you write it.',
  uploadUrls: 'Receive the file in your server, and call write.',
  enforcesUploadSize: 'Leave maxSize out, or receive the file in your server and call write.',
  limits: 'Leave the condition out, or store a smaller file.',
};

/** The error for a request that needs a missing capability. `feature` completes "This storage does not support …". */
export function unsupported(
  { reasons }: Capabilities,
  capability: keyof Reasons,
  feature: string,
): StorageError {
  const remedy = reasons?.[capability] ?? ALTERNATIVES[capability] ?? 'See its capabilities.';
  return new StorageError('unsupported', `This storage does not support ${feature}. ${remedy}`);
}
