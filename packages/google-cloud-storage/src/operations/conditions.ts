import { StorageError } from '@larder/file-storage';
import {
  type Call,
  fileExists,
  hasCode,
  newWriteId,
  type TargetRequest,
  versionMismatch,
} from '@larder/file-storage/adapter';
import type { Objects } from './context.ts';
import { metadataOf, type ObjectResource } from './records.ts';
import { findObject } from './stat.ts';

const NEVER_STARTED: readonly unknown[] = [408, 429, 'EAI_AGAIN', 'ECONNREFUSED'];

/** An etag that is no generation must match nothing. Sent as it is, it would be malformed, or as `0` mean "missing". */
export function generationOf(etag: string | undefined): string | undefined {
  if (etag === undefined) return undefined;
  return /^[1-9]\d{0,18}$/.test(etag) && BigInt(etag) < 2n ** 63n ? etag : '1';
}

/**
 * The condition of one write or copy. When a reply is lost, the next attempt can fail against what the first one
 * stored. Equal contents would not tell that from a rival's write, so the object carries a random id.
 */
export class Condition {
  readonly ifGenerationMatch: string | undefined;
  readonly writeId: string | undefined;
  #mayHaveLanded = false;

  constructor({ ifNotExists, ifMatch }: Pick<TargetRequest, 'ifNotExists' | 'ifMatch'>) {
    this.ifGenerationMatch = ifNotExists ? '0' : generationOf(ifMatch);
    this.writeId = this.ifGenerationMatch && newWriteId();
  }

  /** For each request that may commit. */
  readonly onRetry = (error: unknown): void => {
    this.#mayHaveLanded ||= !NEVER_STARTED.includes((error as { code?: unknown }).code);
  };

  /** Gives the object if the failed commit has landed after all, and otherwise throws. */
  async recover(error: unknown, objects: Objects, path: string, call: Call): Promise<ObjectResource> {
    if (!this.writeId || !this.#mayHaveLanded || !hasCode(error, 'precondition-failed', 'unavailable')) {
      throw this.explain(error);
    }
    call.keepAlive();
    const current = await findObject(objects, path, call);
    if (current && metadataOf(current).writeId === this.writeId) return current;
    const untouched = (current?.generation ?? '0') === this.ifGenerationMatch;
    if (untouched || error.code === 'unavailable') throw this.explain(error);
    const message =
      'A reply was lost and the file is now another version, so this one may have been stored and replaced. ' +
      'Look at the file before you try again.';
    throw new StorageError('unavailable', message, { cause: error.cause });
  }

  explain(error: unknown): unknown {
    if (!hasCode(error, 'precondition-failed')) return error;
    return this.ifGenerationMatch === '0' ? fileExists(error.cause) : versionMismatch(error.cause);
  }
}
