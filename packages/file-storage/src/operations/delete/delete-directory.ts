import type { CallOptions } from '../../basics/call-options.ts';
import { UnableToDeleteDirectory } from '../../basics/errors/operation-errors.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import { type Operation, perform } from '../../runtime/calls/operation.ts';
import type { Scope, ScopedKey } from '../../runtime/scope.ts';
import { rawPagesOf } from '../list/pages.ts';
import { abortUploadsInto } from '../uploads/housekeeping.ts';
import { Deleter, throwIfLeft } from './deleter.ts';

const DELETE_DIRECTORY: Operation = {
  verb: 'delete the directory',
  error: UnableToDeleteDirectory,
  changes: true,
  directory: true,
};
const DELETE_EVERYTHING: Operation = { ...DELETE_DIRECTORY, verb: 'delete everything' };

export function deleteDirectory(scope: Scope, path: unknown, options: CallOptions): Promise<void> {
  return perform(scope, DELETE_DIRECTORY, path, options, async (call) => {
    const key = scope.directoryKey(path);
    if (key === scope.prefix) {
      throw new StorageError('invalid-path', 'The path names the root. To empty it, call deleteEverything.');
    }
    await deleteTree({ scope, key }, call);
  });
}

export function deleteEverything(scope: Scope, options: CallOptions): Promise<void> {
  return perform(scope, DELETE_EVERYTHING, undefined, options, async (call) => {
    // A scope's uploads lie outside its directory. The root's go with the rest, except the parts that the store keeps.
    if (scope.prefix !== '' || scope.base.uploads?.kind === 'multipart') await abortUploadsInto(scope, call);
    await deleteTree({ scope, key: scope.prefix }, call);
  });
}

/** Takes irregular and reserved keys too. */
async function deleteTree(place: ScopedKey, call: ActiveCall): Promise<void> {
  const { scope, key: prefix } = place;
  if (scope.adapter.deleteDirectory)
    return throwIfLeft(scope, await scope.adapter.deleteDirectory(prefix, call));
  const deleter = new Deleter(scope, call);
  await deleter.run(async () => {
    if (prefix !== '' && scope.capabilities.directories !== 'implied') await deleter.add([prefix]);
    for await (const page of rawPagesOf(place, true, call)) {
      await deleter.add(page.map(({ key }) => key).filter((key) => key !== '' && key.startsWith(prefix)));
    }
  });
}
