import type { Visibility } from '@larder/file-storage';
import type { TargetRequest } from '@larder/file-storage/adapter';
import type { Found } from '../paths/find-file.ts';
import { modeOf, visibilityOfMode } from '../paths/modes.ts';
import type { PathInRoot, Root } from '../paths/root.ts';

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

type Request = TargetRequest & LocalRequest;

export function modeFor(root: Root, request: Request): number {
  return request.permissions?.mode ?? root.settings.fileModes[request.visibility ?? 'private'];
}

/** The visibility that the user asked for. A volume without modes takes any other file as it takes a plain write. */
export function requiredVisibility(request: Request): Visibility | undefined {
  return request.permissions || request.inheritsVisibility ? undefined : request.visibility;
}

/** A moved file keeps its mode, as with `mv`. One of its root's `fileModes` becomes the matching one of the new root. */
export async function modeAfterMove(
  { from, to, request }: { readonly from: PathInRoot; readonly to: PathInRoot; readonly request: Request },
  { file, stats }: Found,
): Promise<number> {
  const keepsMode = request.inheritsVisibility && !request.permissions;
  if (!keepsMode || !(await from.root.volumes.keepsModes(file.directory, stats)))
    return modeFor(to.root, request);
  const { fileModes } = from.root.settings;
  const visibility = visibilityOfMode(fileModes, modeOf(stats));
  return modeOf(stats) === fileModes[visibility] ? to.root.settings.fileModes[visibility] : modeOf(stats);
}
