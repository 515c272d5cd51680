import { fchown, IS_WINDOWS } from '../system/calls.ts';
import { failedWith } from '../system/failures.ts';

/** What a wrapper or a subclass of the adapter may add to the request of a write, a copy or a move. */
export interface LocalRequest {
  /** Gives the file exactly this mode, in place of the one for its visibility, from the moment that it appears. */
  readonly permissions?: Permissions;
}

export interface Permissions {
  readonly mode: number;
  /** A file that is written gets this owner and group, as far as the process may give them. */
  readonly uid?: number;
  readonly gid?: number;
}

const UNCHANGED = -1;

/** Only root may give a file away, but any user may give it one of their own groups. */
export async function setOwner(fd: number, { uid = UNCHANGED, gid = UNCHANGED }: Permissions): Promise<void> {
  if (IS_WINDOWS || (uid === UNCHANGED && gid === UNCHANGED)) return;
  await fchown(fd, uid, gid)
    .catch(() => fchown(fd, UNCHANGED, gid))
    .catch((error: unknown) => {
      if (!failedWith(error, 'EPERM', 'EACCES', 'EINVAL', 'ENOTSUP', 'ENOSYS')) throw error;
    });
}
