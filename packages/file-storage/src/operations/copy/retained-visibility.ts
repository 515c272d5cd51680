import type { Visibility } from '../../basics/attributes/visibility.ts';
import { hasCode, toStorageError } from '../../basics/errors/classify.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import type { Call } from '../../contract/call.ts';
import type { Scope, ScopedKey } from '../../runtime/scope.ts';
import { visibilityOf } from '../inspect/file-visibility.ts';
import type { TransferOptions } from './copy-options.ts';

/** The visibility to ask of a copy's target, if any. It is never more open than the source's, which has just been read. */
export async function targetVisibility(
  from: ScopedKey,
  target: Scope,
  { visibility, retainVisibility }: TransferOptions,
  call: Call,
): Promise<Visibility | undefined> {
  const source = from.scope;
  const fallback = target.defaults.visibility;
  if (visibility) return visibility;
  if (retainVisibility === false || source.capabilities.visibility === 'none') return fallback;
  if (target.capabilities.visibility === 'none') return undefined;
  if (source.base === target.base && source.capabilities.visibility === 'store-wide') return undefined;
  // A mode that lets the users of one machine read a file is no consent to publish it.
  const wouldPublish = target.capabilities.remote && !source.capabilities.remote && !retainVisibility;
  const ifPublic = wouldPublish || target.capabilities.visibility === 'store-wide' ? fallback : 'public';
  if (ifPublic === 'private') return 'private';

  const found = await visibilityOf(from, call, { exists: true }).catch((error: unknown): Visibility => {
    if (!hasCode(error, 'permission-denied', 'unsupported')) throw error;
    // A source that cannot tell whether it is public is copied as a private file, which opens nothing wider.
    if (error.code === 'unsupported' || source.capabilities.visibility === 'store-wide') return 'private';
    const advice = 'To copy without reading it, give visibility or retainVisibility: false.';
    throw new StorageError(
      error.code,
      `The source's visibility is unknown. ${error.message} ${advice}`,
      error,
    );
  });
  return found === 'private' ? found : ifPublic;
}

/**
 * Makes a move's public target private if its source has been made so during the copy. No etag shows that change, so
 * deleting the source would undo it in silence. A change that comes after this look is still lost.
 */
export async function followSourceToPrivate(from: ScopedKey, to: ScopedKey, call: Call): Promise<void> {
  if (from.scope.capabilities.visibility !== 'per-file') return;
  const current = await visibilityOf(from, call, { exists: true }).catch((error: unknown) => {
    if (hasCode(error, 'not-found')) return undefined;
    throw error;
  });
  call.keepAlive();
  if (current !== 'private') return;
  try {
    await to.scope.adapter.changeVisibility?.(to.key, 'private', call);
    call.keepAlive();
  } catch (error) {
    const reason = toStorageError(error);
    const fault = 'The source was made private meanwhile, and the copy is still public.';
    throw new StorageError(reason.code, `${fault} ${reason.message}`, reason);
  }
}
