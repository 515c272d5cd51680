import type { Visibility } from '../../basics/attributes/visibility.ts';
import type { CallOptions } from '../../basics/call-options.ts';
import { UnableToGetVisibility, UnableToSetVisibility } from '../../basics/errors/operation-errors.ts';
import { unsupported } from '../../basics/errors/refusals.ts';
import { checkValue, VISIBILITY } from '../../basics/option-rules.ts';
import type { Call } from '../../contract/call.ts';
import { type Operation, perform } from '../../runtime/calls/operation.ts';
import type { Place, Store } from '../../runtime/scope.ts';

const GET: Operation = { verb: 'get the visibility of', error: UnableToGetVisibility };
const CHANGE: Operation = { verb: 'change the visibility of', error: UnableToSetVisibility, changes: true };

export function getVisibility(store: Store, path: unknown, options: CallOptions): Promise<Visibility> {
  return perform(store, GET, path, options, (call) =>
    visibilityOf({ store, key: store.fileKey(path) }, call),
  );
}

export async function visibilityOf({ store, key }: Place, call: Call): Promise<Visibility> {
  if (store.capabilities.visibility === 'none' || !store.adapter.visibility) throw unsupported('visibility');
  return store.adapter.visibility(key, call);
}

export function changeVisibility(
  store: Store,
  path: unknown,
  visibility: Visibility,
  options: CallOptions,
): Promise<void> {
  return perform(store, CHANGE, path, options, async (call) => {
    const key = store.fileKey(path);
    checkValue('The visibility', visibility, VISIBILITY);
    if (store.capabilities.visibility === 'none' || !store.adapter.changeVisibility)
      throw unsupported('visibility');
    await store.adapter.changeVisibility(key, visibility, call);
  });
}
