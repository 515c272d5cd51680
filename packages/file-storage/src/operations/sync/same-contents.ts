import { getFips } from 'node:crypto';
import { hasCode } from '../../basics/errors/classify.ts';
import type { ComparedFile, ComparedFiles } from './compared-file.ts';

/**
 * Whether a listed MD5 proves that the contents are the same. It sends no request, but may read a local file. False
 * proves nothing, since an S3 etag can look like an MD5 and be none.
 */
export async function matchesListedMd5({ source, target }: ComparedFiles): Promise<boolean> {
  const canTell = (file: ComparedFile): boolean =>
    file.listedMd5 !== undefined || (!file.isRemote && !getFips());
  if (!(source.listedMd5 ?? target.listedMd5) || !canTell(source) || !canTell(target)) return false;
  return (await source.md5()) === (await target.md5().catch(ignoreDamaged));
}

/** Reads both files as they are now, unless their store keeps a digest. */
export async function haveSameContents({ source, target }: ComparedFiles): Promise<boolean> {
  return (await source.digest('sha256')) === (await target.digest('sha256').catch(ignoreDamaged));
}

/** A copy that is damaged or has gone is one to replace. */
function ignoreDamaged(error: unknown): undefined {
  if (hasCode(error, 'integrity', 'not-found')) return undefined;
  throw error;
}
