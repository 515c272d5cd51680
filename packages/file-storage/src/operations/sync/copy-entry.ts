import { hasCode } from '../../basics/errors/classify.ts';
import { quote } from '../../basics/errors/quote.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import { withinLength } from '../../basics/paths/path-normalizers.ts';
import type { ListedKey } from '../../contract/requests.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import type { Transfer, TransferOptions } from '../copy/copy-options.ts';
import { removeSource } from '../copy/moves.ts';
import { haveSameLocation, isSameFile } from '../copy/same-file.ts';
import { transfer } from '../copy/transfer.ts';
import { timeForCopy } from './backdating.ts';
import { ComparedFile } from './compared-file.ts';
import type { DirectoryJob } from './directory-job.ts';
import { within } from './directory-job.ts';
import { transferOptionsFor } from './file-options.ts';
import { createParents, isMoveWithinDisk } from './target-directories.ts';
import { isUnchanged } from './unchanged.ts';

export interface FileEntry {
  readonly path: string;
  readonly source: ListedKey;
  readonly target?: ListedKey;
  /** The target's listing lacks the name, but may have it under another spelling. */
  readonly mayBeRespelt?: boolean;
}

export interface CopiedEntry {
  readonly size: number;
  readonly warning?: string;
}

export function comparesFiles({ kind, options }: DirectoryJob): boolean {
  return kind === 'sync' || options.compare !== undefined;
}

/** Copies or moves one file of a directory job. Gives nothing if the file needed no copy. */
export function copyEntry(job: DirectoryJob, entry: FileEntry): Promise<CopiedEntry | undefined> {
  const [from, to] = [within(job.from, entry.path), within(job.to, entry.path)];
  const { ifNotExists, dryRun } = job.options;
  return job.call.step(async (call) => {
    withinLength(to.key);
    const options = await transferOptionsFor(job, entry.path, call);
    try {
      // This only saves an upload. The write's own condition is what protects the file.
      if (ifNotExists && (await to.scope.adapter.stat(to.key, call))) return undefined;
      const target = entry.target ?? (await findRespelt(job, entry, call));
      if (job.kind === 'move' && target?.isLink && (await haveSameLocation(from, to))) throw linkToSource();
      if (target && comparesFiles(job)) {
        const files = {
          source: new ComparedFile(job, from, entry.source, call),
          target: new ComparedFile(job, to, target, call),
        };
        const version = job.kind === 'move' ? await files.source.record() : undefined;
        if (await isUnchanged(job, files, options)) {
          if (!version) return undefined;
          if (!dryRun && !(await isSameFile(from, to, call))) await removeSource(from, version, call);
          return { size: 0 };
        }
      }
      const { size } = entry.source;
      if (dryRun) return { size: size ?? 0 };
      return await job.budget.spend(size, call, () => transferEntry(job, entry.path, options, call));
    } catch (error) {
      if (ifNotExists && hasCode(error, 'already-exists')) return undefined;
      if (hasCode(error, 'not-found') && !(await from.scope.adapter.stat(from.key, call))) return undefined;
      throw error;
    }
  });
}

/** A move never replaces such a file: it may be the only copy of a source's namesake, which an earlier run moved. */
async function findRespelt(
  { kind, to }: DirectoryJob,
  { path, mayBeRespelt }: FileEntry,
  call: ActiveCall,
): Promise<ListedKey | undefined> {
  const record = mayBeRespelt ? await to.scope.adapter.stat(to.key + path, call) : undefined;
  if (!record || kind !== 'move') return record && { ...record, key: to.key + path };
  const fault =
    'The target has a file of this name in another case or Unicode form, or has just been given one.';
  throw new StorageError('already-exists', `${fault} Rename the source, or delete that file.`);
}

function linkToSource(): StorageError {
  return new StorageError(
    'invalid-path',
    'In the target, this name is a link to the file itself. Delete the link.',
  );
}

async function transferEntry(
  job: DirectoryJob,
  path: string,
  options: TransferOptions,
  call: ActiveCall,
): Promise<CopiedEntry> {
  const [from, to] = [within(job.from, path), within(job.to, path)];
  const isWithinDisk = isMoveWithinDisk(job);
  if (isWithinDisk) await createParents(job, path);
  const requestedAt = Date.now();
  let timeOf: Transfer['timeOf'];
  if (isWithinDisk) timeOf = ({ lastModifiedMs }) => lastModifiedMs;
  else if (job.kind === 'sync' && to.scope.capabilities.attributes)
    timeOf = (file) => timeForCopy(file, requestedAt);
  const kind = job.kind === 'move' ? 'move' : 'copy';
  const { source, target } = await transfer({ kind, from, to, options, timeOf }, call);
  const encoding = options.contentEncoding ?? source.contentEncoding;
  if (!encoding || target.contentEncoding) return { size: target.size };
  const warning = `The target did not keep the Content-Encoding ${quote(encoding)}, and the copy's bytes are still encoded.`;
  return { size: target.size, warning };
}
