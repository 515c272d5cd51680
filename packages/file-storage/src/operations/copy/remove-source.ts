import { hasCode, toStorageError } from '../../basics/errors/classify.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import type { FileRecord } from '../../basics/file-record.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import type { ScopedKey } from '../../runtime/scope.ts';
import { deleteKey } from '../delete/delete-files.ts';
import { statOrThrow } from '../inspect/stat.ts';
import { areOneFile } from './same-place.ts';

/** Ends a move. A newer version of the source stays, as if it had been written just after the move. */
export async function removeSource(
  from: ScopedKey,
  copied: FileRecord,
  target: ScopedKey,
  call: ActiveCall,
): Promise<void> {
  try {
    call.throwIfAborted();
    if (await areOneFile(from, target, call)) return;
    if (from.scope.capabilities.conditionalDeletes) await deleteKey(from, copied.etag, call);
    else if ((await statOrThrow(from, call)).etag === copied.etag) await deleteKey(from, undefined, call);
  } catch (error) {
    if (hasCode(error, 'precondition-failed', 'not-found')) return;
    const reason = toStorageError(call.explain(error));
    throw new StorageError(
      reason.code,
      `The file was copied, but its source remains. ${reason.message}`,
      reason,
    );
  }
}
