/**
 * How a sync knows that a file needs no copy. It gives each copy its source's time, and trusts an equal size and
 * time. But a store's clock may be too coarse to tell two writes apart, so contents are compared wherever the source
 * was, or still is, fresh enough for that.
 */

import type { Visibility } from '../../basics/attributes/visibility.ts';
import { hasCode } from '../../basics/errors/classify.ts';
import type { FileRecord } from '../../basics/file-record.ts';
import type { ListedKey } from '../../contract/requests.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import type { Scope, ScopedKey } from '../../runtime/scope.ts';
import { digestOf } from '../inspect/checksum.ts';
import { visibilityOf } from '../inspect/file-visibility.ts';

const FRESH_FOR = 3_000;

export interface Side {
  readonly scope: Scope;
  readonly listed: ListedKey;
}

/** A fresh source with a time in whole seconds may change again unseen. Its copy is marked by a time 1 ms earlier. */
export function timeForCopy({ lastModifiedMs }: FileRecord): number {
  return lastModifiedMs % 1000 === 0 && isFresh(lastModifiedMs) ? lastModifiedMs - 1 : lastModifiedMs;
}

export async function isUnchanged(source: Side, target: Side, call: ActiveCall): Promise<boolean> {
  if (source.listed.size !== target.listed.size) return false;
  if (!target.scope.capabilities.attributes) return haveSameContents(source, target, call);
  const [sourceTime, targetTime] = await Promise.all([timeOf(source, call), timeOf(target, call)]);
  if (sourceTime === undefined) return false;
  if (targetTime === sourceTime && !isFresh(sourceTime)) return true;
  const mayBeCopy = targetTime === sourceTime || (sourceTime % 1000 === 0 && targetTime === sourceTime - 1);
  return mayBeCopy && haveSameContents(source, target, call);
}

/** A visibility that a sync is given holds for unchanged files too. One that cannot be read is taken to differ. */
export async function hasVisibility(
  target: ScopedKey,
  wanted: Visibility | undefined,
  call: ActiveCall,
): Promise<boolean> {
  if (wanted === undefined) return true;
  try {
    return (await visibilityOf(target, call)) === wanted;
  } catch (error) {
    if (!hasCode(error, 'permission-denied', 'unsupported')) throw error;
    // No copy could change what is fixed for the store. One that cannot tell at all refuses the copy, with its reason.
    return error.code === 'permission-denied' && target.scope.capabilities.visibility === 'store-wide';
  }
}

function isFresh(time: number): boolean {
  return Math.abs(Date.now() - time) < FRESH_FOR;
}

/** A cloud's listing has the time of the upload, not the one that the file was given. */
async function timeOf({ scope, listed }: Side, call: ActiveCall): Promise<number | undefined> {
  return (scope.capabilities.remote ? await scope.adapter.stat(listed.key, call) : listed)?.lastModifiedMs;
}

async function haveSameContents(source: Side, target: Side, call: ActiveCall): Promise<boolean> {
  const digest = ({ scope, listed }: Side): Promise<Buffer> =>
    digestOf({ scope, key: listed.key }, 'sha256', call);
  return (await digest(source)).equals(await digest(target));
}
