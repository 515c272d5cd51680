import type { BlobDeleteOptions } from '@azure/storage-blob';
import {
  type Call,
  type DeleteFailure,
  type DeleteTarget,
  forEachConcurrently,
  hasCode,
} from '@larder/file-storage/adapter';
import { azureCodeOf, classify, statusOf } from '../transport/errors.ts';
import type { Container } from '../transport/requests.ts';
import { removeDirectory } from './directories.ts';
import { quoted } from './records.ts';
import { stat } from './stat.ts';

export const BATCH_SIZE = 256;
const CONCURRENCY = 16;

/** Files go first, then directories from the deepest up. */
export async function deleteKeys(
  container: Container,
  targets: readonly DeleteTarget[],
  call: Call,
): Promise<DeleteFailure[]> {
  const failures: DeleteFailure[] = [];
  const each = (
    group: readonly DeleteTarget[],
    remove: (target: DeleteTarget) => Promise<void>,
  ): Promise<void> =>
    forEachConcurrently(group, CONCURRENCY, async (target) => {
      try {
        await remove(target);
      } catch (cause) {
        call.throwIfAborted();
        const error = classify(cause);
        if (error.code === 'invalid-config') throw error;
        failures.push({ key: target.key, error });
      }
      call.keepAlive();
    });

  const files = targets.filter(({ key }) => !isPrefix(key));
  const batched = files.length > 1 && !container.missingFeatures.has('batches');
  const rest = batched ? await deleteInBatch(container, files, failures, call) : files;
  await each(rest, (file) => deleteFile(container, file, call));

  const directories = targets.filter(({ key }) => isPrefix(key));
  for (const depth of [...new Set(directories.map(depthOf))].sort((a, b) => b - a)) {
    const level = directories.filter((directory) => depthOf(directory) === depth);
    await each(level, ({ key }) => removeDirectory(container, key, call));
  }
  return failures;
}

async function deleteFile(container: Container, target: DeleteTarget, call: Call): Promise<void> {
  try {
    await container.blob(target.key).delete({ ...optionsFor(container, target), abortSignal: call.signal });
  } catch (cause) {
    const error = classify(cause);
    if (error.code === 'not-found' || azureCodeOf(cause) === 'DirectoryIsNotEmpty') return;
    // Azure also answers 412 to If-Match when the blob is missing, and deleting a missing file succeeds.
    if (error.code !== 'precondition-failed' || (await stat(container, target.key, call))) throw error;
  }
}

/** Adds the files that Azure denied to `failures`. Returns those that failed otherwise, to be retried one by one. */
async function deleteInBatch(
  container: Container,
  files: readonly DeleteTarget[],
  failures: DeleteFailure[],
  call: Call,
): Promise<readonly DeleteTarget[]> {
  const client = container.client.getBlobBatchClient();
  const batch = client.createBatch();
  try {
    for (const file of files) await batch.deleteBlob(container.blob(file.key), optionsFor(container, file));
    const { subResponses } = await client.submitBatch(batch, { abortSignal: call.signal });
    return files.filter(({ key }, index) => {
      const { status, errorCode, statusMessage } = subResponses[index] ?? {};
      if (status === 202 || errorCode === 'BlobNotFound') return false;
      const error = classify(
        Object.assign(new Error(statusMessage), { statusCode: status, code: errorCode }),
      );
      if (error.code !== 'permission-denied' || errorCode === 'AuthenticationFailed') return true;
      failures.push({ key, error });
      return false;
    });
  } catch (cause) {
    call.throwIfAborted();
    const error = classify(cause);
    if ([400, 405, 409, 501].includes(statusOf(cause) ?? 0)) container.missingFeatures.add('batches');
    else if (hasCode(error, 'unavailable', 'timeout', 'invalid-config')) throw error;
    return files;
  } finally {
    call.keepAlive();
  }
}

function optionsFor({ options }: Container, { ifMatch }: DeleteTarget): BlobDeleteOptions {
  return {
    conditions: { ifMatch: quoted(ifMatch) },
    deleteSnapshots: options.deleteSnapshots ? 'include' : undefined,
  };
}

function isPrefix(key: string): boolean {
  return key === '' || key.endsWith('/');
}

function depthOf({ key }: DeleteTarget): number {
  return key.split('/').length;
}
