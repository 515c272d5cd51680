// How a sync knows that a file needs no copy. It gives each copy its source's time, and trusts an equal size and time.
// Clocks can be too coarse for that, on either side, and wherever they leave a doubt the contents are compared.

import { HEADER_NAMES } from '../../basics/attributes/headers.ts';
import type { Visibility } from '../../basics/attributes/visibility.ts';
import { hasCode } from '../../basics/errors/classify.ts';
import type { FileAttributes, Metadata } from '../../basics/file-record.ts';
import { compareKeys } from '../../basics/paths/key-order.ts';
import { isPluginMark } from '../../contract/plugin-marks.ts';
import type { ListedKey } from '../../contract/requests.ts';
import type { TransferOptions } from '../copy/copy-options.ts';
import { visibilityOf } from '../inspect/file-visibility.ts';
import { toTargetRequest } from '../write/target.ts';
import { isBackdated, isFresh, restoreTime } from './backdating.ts';
import type { ComparedFile, ComparedFiles } from './compared-file.ts';
import type { DirectoryJob } from './directory-job.ts';
import { haveSameContents, matchesListedMd5 } from './same-contents.ts';

/** The steps in which exFAT, old ext4 and FAT keep times. */
const COARSE_TICKS = [10, 1000, 2000];
/** Hashing a local file up to this size costs less than asking a cloud for its time. */
const CHEAP_TO_HASH = 128 * 1024;

type Times = 'same' | 'unsure' | 'backdated' | 'rounded' | 'different';

export async function isUnchanged(
  job: DirectoryJob,
  files: ComparedFiles,
  wanted: TransferOptions,
): Promise<boolean> {
  const { source, target } = files;
  // A link in the target shows another file, which may change or be deleted.
  if (source.listed.size !== target.listed.size || target.listed.isLink) return false;
  const keepsTimes = target.location.scope.capabilities.attributes;
  const times = keepsTimes && job.options.compare === undefined ? await compareTimes(files) : 'unsure';
  if (times === 'different') return false;
  // A move deletes the source that it finds unchanged, so it relies on nothing that a listing said a while ago.
  const isMove = job.kind === 'move';
  if (job.options.attributes !== undefined || isMove || times === 'rounded') {
    const matchesListing = !isMove && (await hasAttributes(files, wanted, 'attributes'));
    if (!matchesListing && !(await hasAttributes(files, wanted, 'record'))) return false;
  }
  if (!(await hasVisibility(target, wanted.visibility))) return false;
  if (times === 'same') return true;
  const isSame = (!isMove && (await matchesListedMd5(files))) || (await haveSameContents(files));
  // A cloud can keep any time, and a comparison there costs a download. A coarse disk would only round the time again.
  const canSettle = times === 'backdated' || (times === 'rounded' && target.isRemote);
  if (isSame && canSettle) await restoreTime(job, files);
  return isSame;
}

async function compareTimes(files: ComparedFiles): Promise<Times> {
  if (await isProvenWithoutTimes(files)) return 'same';
  const [source, target] = await Promise.all([files.source.time(), files.target.time()]);
  if (source === undefined || target === undefined) return 'different';
  if (source === target) return isFresh(source) ? 'unsure' : 'same';
  if (isBackdated(source, target)) return 'backdated';
  const isRounded = COARSE_TICKS.some((tick) => target % tick === 0 && Math.abs(source - target) <= tick);
  return isRounded ? 'rounded' : 'different';
}

/**
 * Saves the request for a time that is not listed. The MD5 proves the contents. A source that was stored again after
 * its copy may have the same contents with another time or other attributes, so it is still asked about.
 */
async function isProvenWithoutTimes(files: ComparedFiles): Promise<boolean> {
  const { source, target } = files;
  if ((source.isTimeListed && target.isTimeListed) || !wasStoredBefore(source.listed, target.listed))
    return false;
  const isCheap = (source.isRemote && target.isRemote) || (source.listed.size ?? Infinity) <= CHEAP_TO_HASH;
  return isCheap && matchesListedMd5(files);
}

/** A time in whole seconds may have been rounded down. */
function wasStoredBefore({ storedAtMs: first }: ListedKey, { storedAtMs: second }: ListedKey): boolean {
  if (first === undefined || second === undefined) return false;
  return (first % 1000 === 0 ? first + 999 : first) < second;
}

/** Whether the target has the attributes that a new copy would get. */
async function hasAttributes(
  files: ComparedFiles,
  options: TransferOptions,
  known: 'attributes' | 'record',
): Promise<boolean> {
  const [source, target] = await Promise.all<FileAttributes | undefined>([
    files.source[known](),
    files.target[known](),
  ]);
  if (!source || !target) return false;
  const { attributes } = toTargetRequest(files.target.location.scope, options, source);
  // A store that keeps no attributes may work the type out from the name, so the source's type is not insisted on.
  if (options.mimeType !== undefined && options.mimeType !== target.mimeType) return false;
  const usersEntries = (metadata: Metadata): string =>
    JSON.stringify(
      Object.entries(metadata)
        .filter(([key]) => !isPluginMark(key))
        .sort(([a], [b]) => compareKeys(a, b)),
    );
  return (
    HEADER_NAMES.every((name) => attributes[name] === target[name]) &&
    usersEntries(attributes.metadata) === usersEntries(target.metadata)
  );
}

/** A visibility that a sync is given holds for unchanged files too. One that cannot be read is taken to differ. */
async function hasVisibility(
  { location, call }: ComparedFile,
  wanted: Visibility | undefined,
): Promise<boolean> {
  if (wanted === undefined) return true;
  try {
    return (await visibilityOf(location, call, { exists: true })) === wanted;
  } catch (error) {
    if (!hasCode(error, 'permission-denied', 'unsupported')) throw error;
    // No copy could change what is fixed for the store. One that cannot tell at all refuses the copy, with its reason.
    return error.code === 'permission-denied' && location.scope.capabilities.visibility === 'store-wide';
  }
}
