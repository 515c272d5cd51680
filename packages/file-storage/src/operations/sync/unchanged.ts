// How a sync knows that a file needs no copy. It gives each copy its source's time, and trusts an equal size and time.
// Clocks can be too coarse for that, on either side, and wherever they leave a doubt the contents are compared.

import { HEADER_NAMES } from '../../basics/attributes/headers.ts';
import type { Visibility } from '../../basics/attributes/visibility.ts';
import { hasCode } from '../../basics/errors/classify.ts';
import type { FileRecord, Metadata } from '../../basics/file-record.ts';
import { compareKeys } from '../../basics/paths/key-order.ts';
import { isPluginMark } from '../../contract/plugin-marks.ts';
import type { ListedKey } from '../../contract/requests.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import type { ScopedKey } from '../../runtime/scope.ts';
import type { TransferOptions } from '../copy/copy-options.ts';
import { digestOf } from '../inspect/checksum.ts';
import { visibilityOf } from '../inspect/file-visibility.ts';
import { toTargetRequest } from '../write/target.ts';
import type { DirectoryJob } from './directory-job.ts';

/** How long a file with a time in whole seconds may still be written again and keep that time. */
const FRESH_FOR = 3_000;
/** The steps in which exFAT, old ext4 and FAT keep times. */
const COARSE_TICKS = [10, 1000, 2000];

/** A listed file, whose record is fetched only if the listing does not say enough. */
export class ComparedFile {
  readonly location: ScopedKey;
  readonly listed: ListedKey;
  readonly call: ActiveCall;
  #record: Promise<FileRecord | undefined> | undefined;

  constructor(location: ScopedKey, listed: ListedKey, call: ActiveCall) {
    this.location = location;
    this.listed = listed;
    this.call = call;
  }

  record(): Promise<FileRecord | undefined> {
    this.#record ??= this.location.scope.adapter.stat(this.location.key, this.call);
    return this.#record;
  }

  /** A cloud's listing has the time of the upload, not the one that the file was given. */
  async time(): Promise<number | undefined> {
    return (this.location.scope.capabilities.remote ? await this.record() : this.listed)?.lastModifiedMs;
  }
}

interface Files {
  readonly source: ComparedFile;
  readonly target: ComparedFile;
}

/**
 * A fresh source with a time in whole seconds could be written again and keep that time. Its copy is dated 1 ms
 * earlier, which tells the next sync to compare the contents.
 */
export function timeForCopy({ lastModifiedMs }: FileRecord): number {
  return lastModifiedMs % 1000 === 0 && isFresh(lastModifiedMs) ? lastModifiedMs - 1 : lastModifiedMs;
}

export async function isUnchanged(
  job: DirectoryJob,
  files: Files,
  wanted: TransferOptions,
): Promise<boolean> {
  const { source, target } = files;
  // A link in the target shows another file, which may change or be deleted.
  if (source.listed.size !== target.listed.size || target.listed.isLink) return false;
  const keepsTimes = target.location.scope.capabilities.attributes;
  const times = keepsTimes && job.options.compare === undefined ? await compareTimes(files) : 'unsure';
  if (times === 'different') return false;
  const checksAttributes = job.options.attributes !== undefined || job.kind === 'move' || times === 'rounded';
  if (checksAttributes && !(await hasAttributes(files, wanted))) return false;
  if (!(await hasVisibility(target, wanted.visibility))) return false;
  return times === 'same' || haveSameContents(files);
}

async function compareTimes(files: Files): Promise<'same' | 'unsure' | 'rounded' | 'different'> {
  const [source, target] = await Promise.all([files.source.time(), files.target.time()]);
  if (source === undefined || target === undefined) return 'different';
  if (source === target) return isFresh(source) ? 'unsure' : 'same';
  if (source % 1000 === 0 && source === target + 1) return 'unsure';
  const isRounded = COARSE_TICKS.some((tick) => target % tick === 0 && Math.abs(source - target) <= tick);
  return isRounded ? 'rounded' : 'different';
}

function isFresh(time: number): boolean {
  return Math.abs(Date.now() - time) < FRESH_FOR;
}

async function haveSameContents({ source, target }: Files): Promise<boolean> {
  const digest = ({ location, call }: ComparedFile): Promise<Buffer> => digestOf(location, 'sha256', call);
  const wanted = await digest(source);
  // A copy that is damaged or has gone is one to replace.
  return digest(target).then(
    (found) => found.equals(wanted),
    (error: unknown) => (hasCode(error, 'integrity', 'not-found') ? false : Promise.reject(error)),
  );
}

/** Whether the target has the attributes that a new copy would get. */
async function hasAttributes(files: Files, options: TransferOptions): Promise<boolean> {
  const [source, target] = await Promise.all([files.source.record(), files.target.record()]);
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
    return (await visibilityOf(location, call)) === wanted;
  } catch (error) {
    if (!hasCode(error, 'permission-denied', 'unsupported')) throw error;
    // No copy could change what is fixed for the store. One that cannot tell at all refuses the copy, with its reason.
    return error.code === 'permission-denied' && location.scope.capabilities.visibility === 'store-wide';
  }
}
