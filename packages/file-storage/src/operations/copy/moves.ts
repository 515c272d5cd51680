import { hasCode, toStorageError } from '../../basics/errors/classify.ts';
import { quote } from '../../basics/errors/quote.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import type { FileRecord } from '../../basics/file-record.ts';
import { baseName } from '../../basics/paths/keys.ts';
import type { Call } from '../../contract/call.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import type { ScopedKey } from '../../runtime/scope.ts';
import { deleteKey } from '../delete/delete-files.ts';
import { statOrThrow } from '../inspect/stat.ts';
import type { TransferOptions } from './copy-options.ts';
import { isSameFile } from './same-file.ts';
import { areSpeltAlike } from './spellings.ts';

/** Whether the target's adapter can take the file by a rename. Both sides must mean the same by a file's mode. */
export function canMoveDirectly({ scope: source }: ScopedKey, { scope: target }: ScopedKey): boolean {
  return (
    source.capabilities.visibility === target.capabilities.visibility &&
    target.base.canMoveFrom?.(source.base) === true
  );
}

export function keepsVisibility(options: Pick<TransferOptions, 'visibility' | 'retainVisibility'>): boolean {
  return options.visibility === undefined && options.retainVisibility !== false;
}

/**
 * Whether a move would end where it began, and so must delete nothing. A move that only changes the spelling of the
 * file's name needs an adapter that can rename.
 */
export async function isMoveOntoItself(
  from: ScopedKey,
  to: ScopedKey,
  record: FileRecord,
  canRename: boolean,
  call: Call,
): Promise<boolean> {
  const [oldName, newName] = [baseName(from.key), baseName(to.key)];
  const isRespelling = areSpeltAlike(oldName, newName);
  if (!(await isSameFile(from, to, call, { record }))) return false;
  // A link that was renamed onto the file that it leads to would replace that file.
  if (isRespelling && canRename) return (await from.scope.adapter.isLink?.(from.key, call)) === true;
  // The two Unicode forms of a name are the same text, so the file has the name that was asked for.
  if (!isRespelling || oldName.normalize() === newName.normalize()) return true;
  const fault = `The store takes ${quote(oldName)} and ${quote(newName)} for one name, and cannot rename between them.`;
  throw new StorageError('unsupported', `${fault} Move the file to a third name first.`);
}

/**
 * Ends a move, once the caller knows that the target is another file. A newer version of the source stays, as if it
 * had been written just after the move.
 */
export async function removeSource(from: ScopedKey, copied: FileRecord, call: ActiveCall): Promise<void> {
  try {
    call.throwIfAborted();
    if (from.scope.capabilities.conditionalDeletes) await deleteKey(from, copied.etag, call);
    else if ((await statOrThrow(from, call)).etag === copied.etag) await deleteKey(from, undefined, call);
  } catch (error) {
    if (hasCode(error, 'precondition-failed', 'not-found')) return;
    throw sourceRemains(error, call);
  }
}

/** The error of a move that fails once its target is in place. */
export function sourceRemains(error: unknown, call: ActiveCall): StorageError {
  const reason = toStorageError(call.explain(error));
  const message = `The file was copied, but its source remains. ${reason.message}`;
  return new StorageError(reason.code, message, reason);
}
