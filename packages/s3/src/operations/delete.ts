import {
  type Call,
  type DeleteFailure,
  type DeleteTarget,
  forEachConcurrently,
  hasCode,
} from '@larder/file-storage/adapter';
import { fitsUrl, literalKey } from '../keys.ts';
import type { KeyError } from '../transport/actions.ts';
import { classify, nameOf } from '../transport/errors.ts';
import type { Bucket } from '../transport/requests.ts';
import { backOff, MAX_ATTEMPTS, retryConflicts } from '../transport/retries.ts';
import { quoteEtag } from './records.ts';
import { head } from './stat.ts';

const SINGLE_DELETES_AT_ONCE = 8;
const NOT_IN_XML = /[\u0000-\u001f\ufffe\uffff]/;

export async function deleteKeys(
  bucket: Bucket,
  targets: readonly DeleteTarget[],
  call: Call,
): Promise<DeleteFailure[]> {
  const failures: DeleteFailure[] = [];
  const report = (key: string, cause: unknown): void => {
    const error = classify(cause);
    if (error.code !== 'not-found' && nameOf(error) !== 'DirectoryNotEmpty') failures.push({ key, error });
  };

  const singles: DeleteTarget[] = [];
  const batch: string[] = [];
  for (const target of targets) {
    const { key, ifMatch } = target;
    try {
      if (ifMatch !== undefined || NOT_IN_XML.test(key) || (targets.length === 1 && fitsUrl(key))) {
        singles.push(target);
      } else {
        batch.push(literalKey(bucket.settings, key));
      }
    } catch (error) {
      report(key, error);
    }
  }

  await forEachConcurrently(singles, SINGLE_DELETES_AT_ONCE, async (target) => {
    try {
      await deleteOne(bucket, target, call);
    } catch (error) {
      call.throwIfAborted();
      if (hasCode(error, 'invalid-config')) throw error;
      report(target.key, error);
    }
    call.keepAlive();
  });
  if (batch.length > 0) await deleteBatch(bucket, batch, report, call);
  return failures;
}

async function deleteOne(bucket: Bucket, { key, ifMatch }: DeleteTarget, call: Call): Promise<void> {
  try {
    const input = { ...bucket.address(key), IfMatch: quoteEtag(ifMatch) };
    await retryConflicts(() => bucket.send('DeleteObject', input, call.signal), call);
  } catch (error) {
    // The condition also fails on a file that is gone, perhaps by an attempt whose reply was lost.
    if (!hasCode(error, 'precondition-failed') || (await head(bucket, key, call))) throw error;
  }
}

/** The transport sees a batch with failed keys as a success, so those that may succeed later are sent again here. */
async function deleteBatch(
  bucket: Bucket,
  keys: readonly string[],
  report: (path: string, cause: unknown) => void,
  call: Call,
): Promise<void> {
  for (let attempt = 1, left = keys; left.length > 0; attempt += 1) {
    if (attempt > 1) await backOff(attempt - 1, call);
    const again: string[] = [];
    for (const { Key = '', Code, Message } of await sendBatch(bucket, left, call)) {
      const error = classify(Object.assign(new Error(Message ?? Code), { name: Code }));
      if (error.code === 'unavailable' && attempt < MAX_ATTEMPTS && left.includes(Key)) again.push(Key);
      else report(Key.slice(bucket.settings.prefix.length), error);
    }
    left = again;
  }
}

async function sendBatch(bucket: Bucket, keys: readonly string[], call: Call): Promise<readonly KeyError[]> {
  const Delete = { Objects: keys.map((Key) => ({ Key })), Quiet: true } as const;
  const { Errors = [] } = await bucket.send(
    'DeleteObjects',
    { Bucket: bucket.settings.bucket, Delete },
    call.signal,
  );
  return Errors;
}
