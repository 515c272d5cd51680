import type { Visibility } from '../../basics/attributes/visibility.ts';
import type { CallOptions } from '../../basics/call-options.ts';
import { UnableToGetVisibility, UnableToSetVisibility } from '../../basics/errors/operation-errors.ts';
import { checkValue, VISIBILITY } from '../../basics/option-rules.ts';
import type { Call } from '../../contract/call.ts';
import { type Operation, perform } from '../../runtime/calls/operation.ts';
import type { Scope, ScopedKey } from '../../runtime/scope.ts';
import { unsupported } from '../../runtime/unsupported.ts';

const GET: Operation = { verb: 'get the visibility of', error: UnableToGetVisibility };
const CHANGE: Operation = { verb: 'change the visibility of', error: UnableToSetVisibility, changes: true };

export function getVisibility(scope: Scope, path: unknown, options: CallOptions): Promise<Visibility> {
  return perform(scope, GET, path, options, (call) =>
    visibilityOf({ scope, key: scope.fileKey(path) }, call),
  );
}

export async function visibilityOf(
  { scope, key }: ScopedKey,
  call: Call,
  known?: { readonly exists: boolean },
): Promise<Visibility> {
  if (scope.capabilities.visibility === 'none' || !scope.adapter.visibility)
    throw unsupported(scope.capabilities, 'visibility', 'visibility');
  return scope.adapter.visibility(key, call, known);
}

export function changeVisibility(
  scope: Scope,
  path: unknown,
  visibility: Visibility,
  options: CallOptions,
): Promise<void> {
  return perform(scope, CHANGE, path, options, async (call) => {
    const key = scope.fileKey(path);
    checkValue('The visibility', visibility, VISIBILITY);
    if (scope.capabilities.visibility === 'none' || !scope.adapter.changeVisibility)
      throw unsupported(scope.capabilities, 'visibility', 'visibility');
    await scope.adapter.changeVisibility(key, visibility, call);
  });
}
