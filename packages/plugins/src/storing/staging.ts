import { randomUUID } from 'node:crypto';
import {
  type Call,
  type FileRecord,
  RESERVED_NAME,
  type StorageAdapter,
  type TargetRequest,
  type WriteRequest,
} from '@larder/file-storage/adapter';
import { directoryOf } from '../naming/names.ts';

const STAGING = `${RESERVED_NAME}-staging/`;
const ABANDONED_AFTER = 24 * 60 * 60 * 1000;
const MOST_TRACKED_DIRECTORIES = 1000;

export function isStaged(path: string): boolean {
  return directoryOf(path).endsWith(STAGING);
}

/** Where a write will end up, even if it is being staged. */
export function destinationOf(path: string, request: WriteRequest): string {
  return request.stagedFor ?? path;
}

/**
 * Writes a file under a hidden name beside its path, and then puts it in place in one step, which carries the
 * conditions and the final attributes. Nobody sees the file before it is whole and rightly described.
 */
export class Staging {
  readonly #inner: StorageAdapter;
  readonly #sweptAt = new Map<string, number>();

  constructor(inner: StorageAdapter) {
    this.#inner = inner;
  }

  /** `complete` runs once the body has ended, and adds what only then is known. */
  async write(
    path: string,
    request: WriteRequest,
    call: Call,
    complete: (target: TargetRequest) => TargetRequest = (target) => target,
  ): Promise<FileRecord> {
    const { attributes, visibility, directoryVisibility, chunkSize, concurrency } = request;
    const inherited = {
      sourceNative: request.sourceNative,
      inheritsVisibility: request.inheritsVisibility,
      pieceOf: request.pieceOf,
    };
    const { ifMatch, ifNotExists, lastModifiedMs, ...unconditional } = request;
    const target = { attributes, visibility, directoryVisibility, chunkSize, concurrency, ...inherited };
    const directory = directoryOf(path) + (isStaged(path) ? '' : STAGING);
    const key = directory + randomUUID();
    const write: WriteRequest = { ...unconditional, stagedFor: destinationOf(path, request) };
    try {
      await this.#sweepIfDue(directory, call);
      const staged = await this.#inner.write(key, write, call);
      call.throwIfAborted();
      call.keepAlive(staged.size);
      return await this.#commit(
        staged,
        path,
        complete({ ...target, ifMatch, ifNotExists, lastModifiedMs }),
        call,
      );
    } finally {
      const hasDirectory = this.#inner.capabilities.directories === 'real' && !isStaged(path);
      await this.#discard(hasDirectory ? [key, directory] : [key], call.forCleanUp());
    }
  }

  async #commit(source: FileRecord, path: string, target: TargetRequest, call: Call): Promise<FileRecord> {
    const inner = this.#inner;
    const isConditional = target.ifNotExists || target.ifMatch !== undefined;
    if (!isConditional || inner.capabilities.conditionalCopies) {
      return (inner.move ?? inner.copy).call(inner, source.path, path, { ...target, source }, call);
    }
    // This store honours conditions on a write alone, so the bytes must travel again.
    const { body, close } = await inner.read(source.path, {}, call);
    try {
      return await inner.write(path, { ...target, body, size: source.size }, call);
    } finally {
      close?.();
    }
  }

  /** Removes the staged files that killed processes left. A failed listing is ignored, since writing needs no right to list. */
  async #sweepIfDue(directory: string, call: Call): Promise<void> {
    const longAgo = Date.now() - ABANDONED_AFTER;
    if ((this.#sweptAt.get(directory) ?? longAgo) > longAgo) return;
    if (this.#sweptAt.size >= MOST_TRACKED_DIRECTORIES) this.#sweptAt.clear();
    this.#sweptAt.set(directory, Date.now());
    const page = await this.#inner.list(directory, { deep: false, namesOnly: false }, call).catch(() => {});
    const abandoned = page?.entries.filter(({ lastModifiedMs = Infinity }) => lastModifiedMs < longAgo);
    await this.#discard(abandoned?.map(({ key }) => key) ?? [], call);
  }

  /** A failure must not change the write's outcome. What stays is hidden, and a later sweep takes it. */
  async #discard(keys: readonly string[], call: Call): Promise<void> {
    for (const key of keys) await this.#inner.delete([{ key }], call).catch(() => {});
  }
}
