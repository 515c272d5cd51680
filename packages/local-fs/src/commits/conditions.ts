import type { Stats } from 'node:fs';
import { checkWriteConditions, type TargetRequest } from '@larder/file-storage/adapter';
import type { FilePath } from '../paths/file-path.ts';
import { existingAt, type Found, find } from '../paths/find-file.ts';
import type { Root } from '../paths/root.ts';
import { fullEtagOf } from '../sidecars/entries.ts';
import { ignoreUnreadable, loadSidecar } from '../sidecars/load.ts';
import { notAFile } from '../system/failures.ts';

export type Conditions = Pick<TargetRequest, 'ifMatch' | 'ifNotExists'>;

export function isConditional({ ifMatch, ifNotExists }: Conditions): boolean {
  return ifMatch !== undefined || ifNotExists === true;
}

/** The etag that `stat` would give. */
export async function currentEtag(root: Root, { file, stats }: Found): Promise<string> {
  return fullEtagOf(root, stats, (await loadSidecar(file).catch(ignoreUnreadable)) ?? []);
}

/** Refuses a name that no file can have, or one that fails the conditions. Gives what has the name now, link or file. */
export async function checkTarget(
  root: Root,
  target: FilePath,
  conditions: Conditions,
): Promise<Stats | undefined> {
  const existing = await existingAt(target);
  const found = existing?.isSymbolicLink()
    ? await find(root, target)
    : existing && { file: target, stats: existing };
  if (found && !found.stats.isFile()) throw notAFile();
  if (isConditional(conditions)) checkWriteConditions(conditions, found && (await currentEtag(root, found)));
  return existing;
}
