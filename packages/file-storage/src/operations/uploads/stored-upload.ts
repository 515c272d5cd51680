import { toFileInfo } from '../../basics/entries.ts';
import { hasCode } from '../../basics/errors/classify.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import type { FileRecord } from '../../basics/file-record.ts';
import type { UploadPart } from '../../contract/native-uploads.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import { HiddenParts } from './hidden-parts.ts';
import { NativeParts } from './native-parts.ts';
import { type ExpectedPart, PartRules } from './part-rules.ts';
import type { PartStore } from './part-store.ts';
import type { UploadRecord } from './record.ts';
import { RECORD, type UploadFolder } from './upload-folder.ts';
import { hasExpired } from './upload-id.ts';

/** Starts the name of a note, which outlasts the completion. */
export const NOTE = 'note-';
/** The hidden file that holds the fingerprint of the first source. It outlasts the completion. */
export const SOURCE = 'source';

export function uploadNotFound(): StorageError {
  return new StorageError('not-found', 'There is no such upload. It may have been aborted.');
}

export function checkNotExpired(id: string): void {
  if (hasExpired(id)) throw new StorageError('not-found', 'The upload has expired. Start a new one.');
}

/** One upload in the store, from its record to its end. Other processes may complete or abort it at any moment. */
export class StoredUpload {
  readonly folder: UploadFolder;
  readonly rules: PartRules;
  /** Absent if the store keeps the parts itself, and this storage's plugins would never see them. */
  readonly reachableParts: PartStore | undefined;
  /** This process began the upload and has not called `send` yet, so it probably has no source. */
  isNew: boolean;
  #record: UploadRecord;
  #wasAborted = false;

  constructor(folder: UploadFolder, record: UploadRecord, { isNew = false }: { isNew?: boolean } = {}) {
    const { scope } = folder;
    const { uploads } = scope.base;
    const { key: path, target: request, handle } = record;
    this.folder = folder;
    this.isNew = isNew;
    this.#record = record;
    if (handle === undefined) this.reachableParts = new HiddenParts(folder, record);
    else if (uploads?.kind === 'multipart' && !scope.hasPlugins)
      this.reachableParts = new NativeParts(uploads, { path, request, handle });
    this.rules = new PartRules(scope, record, this.reachableParts?.maxParts ?? Infinity);
  }

  /** As it was last read or written. */
  get record(): UploadRecord {
    return this.#record;
  }

  get parts(): PartStore {
    if (this.reachableParts) return this.reachableParts;
    throw new StorageError(
      'invalid-config',
      "A storage without plugins began the upload, so its parts would skip this one's. Resume it there, or abort it.",
    );
  }

  /** Reads the record again, and gives the file if the upload is complete. */
  async refresh(call: ActiveCall): Promise<FileRecord | undefined> {
    const record = await this.folder.readRecord(call);
    this.#wasAborted = !record;
    if (!record) throw uploadNotFound();
    if (record.file) this.#record = record;
    return this.#record.file;
  }

  /** Runs a write to the upload's folder, and takes it back if the upload ended meanwhile, as nobody else would. */
  add<T>(write: () => Promise<T>, call: ActiveCall): Promise<T> {
    return this.undoingIfAborted(async () => {
      const result = await write();
      if (await this.refresh(call)) await this.#tidy(call);
      return result;
    }, call);
  }

  /** If the work finds that the upload was aborted, this removes what it has written since. */
  async undoingIfAborted<T>(work: () => Promise<T>, call: ActiveCall): Promise<T> {
    try {
      return await work();
    } finally {
      if (this.#wasAborted) await this.folder.remove(call);
    }
  }

  /** The stored parts in order, or the file if the upload is complete. */
  async progress(call: ActiveCall): Promise<UploadPart[] | FileRecord> {
    try {
      const listing = this.parts.list(call);
      // A listing that meets another process's clean-up is short, which only a known size would show. The record
      // changes before that clean-up, so without a size it is read afterwards.
      if (this.#record.size === undefined) await listing;
      const [parts, file] = await Promise.all([listing, this.refresh(call)]);
      return file ?? parts.toSorted((a, b) => a.number - b.number);
    } catch (error) {
      return this.recover(error, call);
    }
  }

  async complete(expected: readonly ExpectedPart[] | undefined, call: ActiveCall): Promise<FileRecord> {
    const progress = await this.progress(call);
    const file = Array.isArray(progress) ? await this.#join(progress, expected, call) : progress;
    if (this.#record.file) await this.#tidy(call);
    return file;
  }

  /** Completes with parts that this process has just listed or written. */
  async completeWith(parts: readonly UploadPart[], call: ActiveCall): Promise<FileRecord> {
    const expected = parts.map(({ number, size }) => ({ number, size }));
    // Hidden parts are listed again, as nothing else would show an abort. A store checks its own as it completes.
    if (this.#record.handle === undefined) return this.complete(expected, call);
    return this.#join(parts, expected, call);
  }

  /** Gives the file if the error only means that the upload is complete, by this process or another. Otherwise throws. */
  async recover(error: unknown, call: ActiveCall): Promise<FileRecord> {
    const unlessGone = (failure: unknown): undefined => {
      if (hasCode(failure, 'not-found')) throw failure;
    };
    call.throwIfAborted();
    call.keepAlive();
    const recorded = await this.refresh(call).catch(unlessGone);
    if (recorded) return recorded;
    const found = await this.reachableParts?.findJoined(call).catch(() => undefined);
    if (!found) throw error;
    return this.#markComplete(found, call);
  }

  async #join(
    stored: readonly UploadPart[],
    expected: readonly ExpectedPart[] | undefined,
    call: ActiveCall,
  ): Promise<FileRecord> {
    try {
      return await this.#markComplete(await this.parts.join(this.rules.select(stored, expected), call), call);
    } catch (error) {
      return this.recover(error, call);
    }
  }

  /** The file is in place, so no failure here may make the call look failed. The parts then stay, for a repeat. */
  async #markComplete(stored: FileRecord, call: ActiveCall): Promise<FileRecord> {
    const {
      type: _type,
      isFile: _isFile,
      isDirectory: _isDirectory,
      ...file
    } = toFileInfo(stored, stored.path);
    const record = { ...this.#record, file };
    try {
      await this.folder.writeRecord(record, call.forCleanUp());
      this.#record = record;
    } catch {}
    return file;
  }

  /** Deletes what a complete upload no longer needs. What a failure leaves goes when the upload expires. */
  async #tidy(call: ActiveCall): Promise<void> {
    if (this.#record.handle !== undefined) return;
    try {
      const names = (await this.folder.list(call, true)).map(({ key }) => key);
      const spent = names.filter((name) => !['', RECORD, SOURCE].includes(name) && !name.startsWith(NOTE));
      await this.folder.delete(spent, call);
    } catch {}
  }
}

/** Leaves nothing of an upload. What only the record can find goes before the record, and the rest after it. */
export async function removeUpload(
  folder: UploadFolder,
  record: UploadRecord | undefined,
  call: ActiveCall,
): Promise<void> {
  const { base, hasPlugins } = folder.scope;
  if (record?.handle !== undefined && base.uploads?.kind === 'multipart') {
    // The abort goes round the plugins, so one that forbids deleting gets its chance to refuse first.
    if (hasPlugins) await folder.delete([NOTE], call);
    await base.uploads.abort({ path: record.key, request: record.target, handle: record.handle }, call);
  }
  await folder.delete([RECORD], call);
  await folder.remove(call);
}
