// The one place that decides whether two names are one file. Their text can only rule that out: disks ignore case,
// R2 ignores Unicode forms, and one store can have several addresses. Where the text leaves a doubt, the store is asked.

import { toStorageError } from '../../basics/errors/classify.ts';
import type { FileRecord } from '../../basics/file-record.ts';
import type { Call } from '../../contract/call.ts';
import type { StorageAdapter } from '../../contract/storage-adapter.ts';
import type { ScopedKey } from '../../runtime/scope.ts';
import { probe } from './probe.ts';
import { areSpeltAlike, foldPath } from './spellings.ts';

export interface Question {
  /** The source's record, if the caller has just read it. */
  readonly record?: FileRecord;
  /** Nothing may be written, so the answer can be a guess. It must not lead to a delete. */
  readonly dryRun?: boolean;
}

/** The latest answer for each pair of adapters. It holds for all keys that differ by the same leading directories. */
const answers = new WeakMap<StorageAdapter, WeakMap<StorageAdapter, { offset: string; isSame: boolean }>>();

export async function locate({ scope, key }: ScopedKey): Promise<string> {
  return (await scope.adapter.locate?.(key)) ?? scope.hrefOf(key);
}

/** Whether a key means the same in both, so that one call to the adapter can name a file of each. */
export function shareAdapter({ scope: a }: ScopedKey, { scope: b }: ScopedKey): boolean {
  return a.adapter === b.adapter || (a.base === b.base && !a.hasPlugins && !b.hasPlugins);
}

/** Sends no request. It can miss that two names are one file, which is harmless where nothing is deleted. */
export async function haveSameLocation(a: ScopedKey, b: ScopedKey): Promise<boolean> {
  if (a.scope.base === b.scope.base && a.key === b.key) return true;
  const [first, second] = await Promise.all([locate(a), locate(b)]);
  return first === second;
}

/** Two adapters may have different roots in one store, and then the key of one is the end of the other's. */
export function couldBeSame(a: ScopedKey, b: ScopedKey): boolean {
  const [first, second] = [`/${foldPath(a.key)}`, `/${foldPath(b.key)}`];
  return shareAdapter(a, b) ? first === second : first.endsWith(second) || second.endsWith(first);
}

/** Whether a write or a delete of one name would reach the other. Two hard links are two files. */
export async function isSameFile(
  source: ScopedKey,
  target: ScopedKey,
  call: Call,
  question: Question = {},
): Promise<boolean> {
  if (source.scope.base === target.scope.base && source.key === target.key) return true;
  const [first, second] = await Promise.all([locate(source), locate(target)]);
  // Without `locate` these are hrefs, which two separate stores can share.
  if (first === second && source.scope.adapter.locate) return true;
  if (!couldBeSame(source, target) && !areSpeltAlike(first, second)) return false;

  const offset = question.dryRun ? undefined : offsetBetween(source.key, target.key);
  const known = answers.get(source.scope.adapter) ?? new WeakMap();
  const earlier = known.get(target.scope.adapter);
  if (earlier && earlier.offset === offset) return earlier.isSame;
  const isSame = await askStore(source, target, call, question);
  if (offset !== undefined && isSame !== undefined)
    answers.set(source.scope.adapter, known.set(target.scope.adapter, { offset, isSame }));
  return isSame ?? false;
}

/** The directories by which one key is longer than the other, if they are otherwise spelt exactly alike. */
function offsetBetween(a: string, b: string): string | undefined {
  if (`/${a}`.endsWith(`/${b}`)) return `source ${a.slice(0, -b.length)}`;
  return `/${b}`.endsWith(`/${a}`) ? `target ${b.slice(0, -a.length)}` : undefined;
}

/** Looking is usually enough: one file cannot be there and missing at once. Gives nothing if the source is missing. */
async function askStore(
  source: ScopedKey,
  target: ScopedKey,
  call: Call,
  { record, dryRun }: Question,
): Promise<boolean | undefined> {
  const recordAt = ({ scope, key }: ScopedKey): Promise<FileRecord | undefined> =>
    scope.adapter.stat(key, call);
  const isRespelt = areSpeltAlike(source.scope.hrefOf('') + source.key, target.scope.hrefOf('') + target.key);
  const isLocal = !target.scope.capabilities.remote;
  try {
    const file = record ?? (await recordAt(source));
    if (!file) return undefined;
    const other = await recordAt(target);
    const looksAlike = other !== undefined && mayDescribeOneFile([source, file], [target, other]);
    if (dryRun) return isLocal && isRespelt && looksAlike;
    // A FUSE mount caches each spelling by itself, so there one file can look like two for a moment.
    const isInDoubt = looksAlike || (other !== undefined && isLocal && isRespelt);
    // The difference proves nothing if the source changed between the two looks.
    if (!isInDoubt && (await recordAt(source))?.etag === file.etag) return false;
  } catch (error) {
    call.throwIfAborted();
    if (toStorageError(error).retryable) throw error;
    // An account may have the right to write and not to look. Only names that nearly match are worth a probe then.
    const [first, second] = [source, target].map(({ scope, key }) => foldPath(scope.hrefOf('') + key));
    if (dryRun || (first !== second && source.scope.base !== target.scope.base)) return false;
  }
  return probe(source, target, call);
}

/** Adapters of different kinds may each have their own etags and times for one file. */
function mayDescribeOneFile(
  [a, first]: [ScopedKey, FileRecord],
  [b, second]: [ScopedKey, FileRecord],
): boolean {
  if (first.etag === second.etag || first.lastModifiedMs === second.lastModifiedMs) return true;
  const schemeOf = ({ scope }: ScopedKey): string | undefined => scope.adapter.rootHref.split(':')[0];
  return (
    schemeOf(a) !== schemeOf(b) && (first.size === second.size || a.scope.hasPlugins || b.scope.hasPlugins)
  );
}
