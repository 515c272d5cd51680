import type { Stats } from 'node:fs';
import type { Step } from '../system/call-list.ts';
import { fchown, IS_WINDOWS, lchown } from '../system/calls.ts';
import { failedWith, ignoreUnsupported } from '../system/failures.ts';

export interface Owner {
  readonly uid?: number;
  readonly gid?: number;
}

const UNCHANGED = -1;

/** Only root may give a file away, but any user may give it one of their own groups. */
export async function setOwner(
  file: number | string,
  { uid = UNCHANGED, gid = UNCHANGED }: Owner,
): Promise<void> {
  if (IS_WINDOWS || (uid === UNCHANGED && gid === UNCHANGED)) return;
  const change = (user: number): Promise<void> =>
    typeof file === 'number' ? fchown(file, user, gid) : lchown(file, user, gid);
  await change(uid)
    .catch(() => change(UNCHANGED))
    // EINVAL means that the id has no meaning in this container.
    .catch((error: unknown) => failedWith(error, 'EINVAL') || ignoreUnsupported(error));
}

/** The owner that root must pass on from this file, or else the user who had it would be locked out of its successor. */
export function ownerToKeep({ uid, gid }: Stats): Owner | undefined {
  return process.geteuid?.() === 0 && (uid !== 0 || gid !== process.getegid?.()) ? { uid, gid } : undefined;
}

/** Steps that hold if `ownerToKeep` would give nothing for the latest stats. */
export function hasNoOwnerToKeep(): Step[] {
  if (process.geteuid?.() !== 0) return [];
  const gid = process.getegid?.() ?? 0;
  return [
    ['isBetween', 'uid', 0, 0],
    ['isBetween', 'gid', gid, gid],
  ];
}
