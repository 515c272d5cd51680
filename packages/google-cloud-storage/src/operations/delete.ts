import {
  type Call,
  type DeleteFailure,
  type DeleteTarget,
  forEachConcurrently,
  hasCode,
  toStorageError,
} from '@larder/file-storage/adapter';
import { batchAnswers, batchRequest, MAX_BATCH_SIZE } from '../transport/batch.ts';
import { classify } from '../transport/errors.ts';
import { type Query, withQuery } from '../transport/messages.ts';
import { ServiceError } from '../transport/service-error.ts';
import { toGeneration } from './conditions.ts';
import type { BucketContext } from './context.ts';

interface Deletion {
  readonly key: string;
  readonly path: string;
  readonly query: Query;
}

const BATCH_CONCURRENCY = 4;
const SINGLE_CONCURRENCY = 16;

/** Deletes in batches, then one by one what a batch left unanswered or failed for the moment. */
export async function deleteObjects(
  context: BucketContext,
  targets: readonly DeleteTarget[],
  call: Call,
): Promise<DeleteFailure[]> {
  const failures: DeleteFailure[] = [];
  const fail = (key: string, error: unknown): void => {
    call.throwIfAborted();
    if (hasCode(error, 'invalid-config')) throw error;
    if (!hasCode(error, 'not-found')) failures.push({ key, error: toStorageError(error) });
  };

  const deletions: Deletion[] = [];
  for (const { key, ifMatch } of targets) {
    try {
      const query = { ifGenerationMatch: toGeneration(ifMatch), userProject: context.bucket.userProject };
      deletions.push({ key, path: context.objectPath(key), query });
    } catch (error) {
      fail(key, error);
    }
  }

  const singles = deletions.length === 1 ? deletions.splice(0) : [];
  await forEachConcurrently(batchesOf(deletions), BATCH_CONCURRENCY, async (batch) => {
    singles.push(...(await deleteBatch(context, batch, fail, call)));
    call.keepAlive();
  });
  await forEachConcurrently(singles, SINGLE_CONCURRENCY, async ({ key, path, query }) => {
    await context.connection
      .send({ method: 'DELETE', path, query }, call)
      .catch((error: unknown) => fail(key, error));
    call.keepAlive();
  });
  return failures;
}

function* batchesOf(deletions: readonly Deletion[]): Generator<readonly Deletion[]> {
  for (let start = 0; start < deletions.length; start += MAX_BATCH_SIZE) {
    yield deletions.slice(start, start + MAX_BATCH_SIZE);
  }
}

/** Returns what is to be tried again. */
async function deleteBatch(
  { connection, bucket }: BucketContext,
  batch: readonly Deletion[],
  fail: (key: string, error: unknown) => void,
  call: Call,
): Promise<readonly Deletion[]> {
  const request = batchRequest(batch.map(({ path, query }) => `DELETE ${withQuery(path, query)}`));
  // A gateway may not pass batches on, which leaves every key unanswered.
  const accepts = (status: number): boolean => status === 404 || status === 405 || status === 501;
  const answers = batchAnswers(await connection.send({ ...request, accepts }, call));
  return batch.filter(({ key }, index) => {
    const answer = answers.get(index);
    if (!answer) return true;
    if (answer.status < 300) return false;
    const error = new ServiceError(answer.status, answer.text);
    if (connection.retries.allows('DELETE', error)) return true;
    fail(key, classify(error, bucket.name));
    return false;
  });
}
