import { forEachConcurrently } from '../../adapter-kit/concurrently.ts';
import type { CallOptions } from '../../basics/call-options.ts';
import { hasCode } from '../../basics/errors/classify.ts';
import { UnableToDeleteFile, UnableToListDirectory } from '../../basics/errors/operation-errors.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import { type Operation, perform } from '../../runtime/calls/operation.ts';
import type { Scope } from '../../runtime/scope.ts';
import { pagesOf } from '../list/pages.ts';
import type { UploadRecord } from './record.ts';
import { ResumableUpload } from './resumable-upload.ts';
import { removeUpload, StoredUpload } from './stored-upload.ts';
import { UPLOADS_PREFIX, UploadFolder } from './upload-folder.ts';
import { hasExpired, isUploadId } from './upload-id.ts';

const LIST: Operation = { verb: 'list the uploads', error: UnableToListDirectory };
const ABORT_EXPIRED: Operation = {
  verb: 'abort the expired uploads',
  error: UnableToDeleteFile,
  changes: true,
};
const UPLOADS_AT_ONCE = 8;

export function listUploads(scope: Scope, options: CallOptions): Promise<ResumableUpload[]> {
  return perform(scope, LIST, undefined, options, async (call) => {
    const uploads: ResumableUpload[] = [];
    await forEachConcurrently(await foldersOf(scope, call), UPLOADS_AT_ONCE, async (folder) => {
      const record = await call.step((step) => readIfLegible(folder, step));
      if (record && !record.file && record.scope.startsWith(scope.prefix))
        uploads.push(new ResumableUpload(new StoredUpload(folder, record)));
    });
    return uploads.sort((a, b) => (a.id < b.id ? -1 : 1));
  });
}

export function abortExpiredUploads(scope: Scope, options: CallOptions): Promise<number> {
  return perform(scope, ABORT_EXPIRED, undefined, options, async (call) => {
    const expired = (await foldersOf(scope, call)).filter(({ id }) => hasExpired(id));
    return abortUploads(expired, 'scope', call);
  });
}

/** Removes every upload to a path in the scope, whichever scope began it. */
export async function abortUploadsInto(scope: Scope, call: ActiveCall): Promise<void> {
  const folders = await foldersOf(scope, call).catch((error: unknown) => {
    // Credentials that reach only the scope's own directory cannot have begun an upload.
    if (scope.prefix !== '' && hasCode(error, 'permission-denied')) return [];
    throw error;
  });
  await abortUploads(folders, 'key', call);
}

/**
 * Removes those uploads whose record has that field inside the caller's scope, and gives the number of unfinished ones
 * among them. One that cannot be removed does not keep the others.
 */
async function abortUploads(
  folders: readonly UploadFolder[],
  field: 'scope' | 'key',
  call: ActiveCall,
): Promise<number> {
  const failures: unknown[] = [];
  let unfinished = 0;
  const abort = async (folder: UploadFolder, step: ActiveCall): Promise<void> => {
    const record = await readIfLegible(folder, step);
    // Without a record nobody knows the scope, so only the root may remove what is left.
    if (!(record?.[field] ?? '').startsWith(folder.scope.prefix)) return;
    await removeUpload(folder, record, step);
    if (!record?.file) unfinished += 1;
  };
  await forEachConcurrently(folders, UPLOADS_AT_ONCE, async (folder) => {
    await call.step((step) => abort(folder, step)).catch((error) => failures.push(error));
  });
  if (failures.length > 0) throw failures[0];
  return unfinished;
}

async function foldersOf(scope: Scope, call: ActiveCall): Promise<UploadFolder[]> {
  const pages = pagesOf((cursor) =>
    call.step((step) =>
      step.race(scope.adapter.list(UPLOADS_PREFIX, { deep: false, namesOnly: true, cursor }, step)),
    ),
  );
  const ids = new Set<string>();
  for await (const page of pages) {
    for (const { key } of page) {
      const [id = ''] = key.slice(UPLOADS_PREFIX.length).split('/');
      if (isUploadId(id)) ids.add(id);
    }
  }
  return Array.from(ids, (id) => new UploadFolder(scope, id));
}

/** A storage with other plugins or keys may share the store. One with none leaves a record that the adapter can read. */
async function readIfLegible(folder: UploadFolder, call: ActiveCall): Promise<UploadRecord | undefined> {
  const { adapter, base, hasPlugins } = folder.scope;
  for (const reader of hasPlugins ? [adapter, base] : [adapter]) {
    try {
      return await folder.readRecord(call, reader);
    } catch (error) {
      if (!hasCode(error, 'integrity', 'unsupported')) throw error;
    }
  }
  return undefined;
}
