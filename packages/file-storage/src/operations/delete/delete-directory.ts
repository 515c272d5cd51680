import type { CallOptions } from '../../basics/call-options.ts';
import { UnableToDeleteDirectory } from '../../basics/errors/operation-errors.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import { type Operation, perform } from '../../runtime/calls/operation.ts';
import type { Place, Store } from '../../runtime/scope.ts';
import { rawPagesOf } from '../list/pages.ts';
import { Deleter, throwIfLeft } from './deleter.ts';

const DELETE_DIRECTORY: Operation = {
  verb: 'delete the directory',
  error: UnableToDeleteDirectory,
  changes: true,
};
const DELETE_EVERYTHING: Operation = { ...DELETE_DIRECTORY, verb: 'delete everything' };

export function deleteDirectory(store: Store, path: unknown, options: CallOptions): Promise<void> {
  return perform(store, DELETE_DIRECTORY, path, options, async (call) => {
    const key = store.directoryKey(path);
    if (key === store.prefix) {
      throw new StorageError('invalid-path', 'The path names the root. To empty it, call deleteEverything.');
    }
    await deleteTree({ store, key }, call);
  });
}

export function deleteEverything(store: Store, options: CallOptions): Promise<void> {
  return perform(store, DELETE_EVERYTHING, undefined, options, (call) =>
    deleteTree({ store, key: store.prefix }, call),
  );
}

/** Takes irregular and reserved keys too. */
async function deleteTree(place: Place, call: ActiveCall): Promise<void> {
  const { store, key: prefix } = place;
  if (store.adapter.deleteDirectory)
    return throwIfLeft(store, await store.adapter.deleteDirectory(prefix, call));
  const deleter = new Deleter(store, call);
  await deleter.run(async () => {
    if (prefix !== '' && store.capabilities.directories !== 'implied') await deleter.add([prefix]);
    for await (const page of rawPagesOf(place, true, call)) {
      await deleter.add(page.map(({ key }) => key).filter((key) => key !== '' && key.startsWith(prefix)));
    }
  });
}
