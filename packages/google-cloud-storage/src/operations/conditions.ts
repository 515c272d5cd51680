import { StorageError } from '@larder/file-storage';
import {
  alreadyExists,
  type Call,
  hasCode,
  newWriteId,
  type TargetRequest,
  versionMismatch,
} from '@larder/file-storage/adapter';
import type { BucketContext } from './context.ts';
import { metadataOf, type ObjectResource } from './records.ts';
import { findObject } from './stat.ts';

/** Failures which prove that the service did not carry out the request. */
const NEVER_STARTED: readonly unknown[] = [408, 409, 429, 'EAI_AGAIN', 'ECONNREFUSED'];

/**
 * Turns an etag into the generation to send in a condition. Text that is not a generation becomes `1`, which no object
 * has. Sent unchanged, it would be a malformed request, and `0` would mean "only if the object is missing".
 */
export function toGeneration(etag: string | undefined): string | undefined {
  if (etag === undefined) return undefined;
  return /^[1-9]\d{0,18}$/.test(etag) && BigInt(etag) < 2n ** 63n ? etag : '1';
}

/**
 * The condition of one write or copy. When a reply is lost, the next attempt can fail against what the first one
 * stored. Equal contents would not tell that from a rival's write, so the object carries a random id.
 */
export class WriteCondition {
  readonly ifGenerationMatch: string | undefined;
  readonly writeId: string | undefined;
  #mayHaveCommitted = false;

  constructor({ ifNotExists, ifMatch }: Pick<TargetRequest, 'ifNotExists' | 'ifMatch'>) {
    this.ifGenerationMatch = ifNotExists ? '0' : toGeneration(ifMatch);
    this.writeId = this.ifGenerationMatch && newWriteId();
  }

  /** Pass this to every request that can commit the object, so that a lost reply is noticed. */
  readonly onRetry = (error: unknown): void => {
    this.#mayHaveCommitted ||= !NEVER_STARTED.includes((error as { code?: unknown }).code);
  };

  /** Gives the object if an earlier attempt stored it even though the request failed. Otherwise it throws. */
  async recover(error: unknown, context: BucketContext, path: string, call: Call): Promise<ObjectResource> {
    if (!this.writeId || !this.#mayHaveCommitted || !hasCode(error, 'precondition-failed', 'unavailable')) {
      throw this.explain(error);
    }
    call.keepAlive();
    const current = await findObject(context, path, call);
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
    return this.ifGenerationMatch === '0' ? alreadyExists(error.cause) : versionMismatch(error.cause);
  }
}
