import { bareEtag, ETAG } from '../../basics/attributes/etags.ts';
import type { CallOptions } from '../../basics/call-options.ts';
import { UnableToDeleteFile } from '../../basics/errors/operation-errors.ts';
import { invalidArgument } from '../../basics/errors/refusals.ts';
import { CALL_RULES, isIterable, type Rules } from '../../basics/option-rules.ts';
import type { Call } from '../../contract/call.ts';
import { refuseAmbiguousPaths } from '../../runtime/ambiguous-paths.ts';
import { type Operation, perform } from '../../runtime/calls/operation.ts';
import type { Scope, ScopedKey } from '../../runtime/scope.ts';
import { unsupported } from '../../runtime/unsupported.ts';
import { Deleter } from './deleter.ts';

export interface DeleteOptions extends CallOptions {
  /** Fails with `precondition-failed` if the file has another etag. */
  readonly ifMatch?: string;
}

const RULES: Rules<DeleteOptions> = { ...CALL_RULES, ifMatch: ETAG };
const DELETE_FILE: Operation = { verb: 'delete', error: UnableToDeleteFile, rules: RULES, changes: true };
const DELETE_FILES: Operation = { verb: 'delete the files', error: UnableToDeleteFile, changes: true };

export function deleteFile(scope: Scope, path: unknown, options: DeleteOptions): Promise<void> {
  return perform(scope, DELETE_FILE, path, options, async (call) => {
    const key = scope.fileKey(path);
    if (options.ifMatch !== undefined && !scope.capabilities.conditionalDeletes)
      throw unsupported(scope.capabilities, 'conditionalDeletes', 'ifMatch on a delete');
    await deleteKey({ scope, key }, bareEtag(options.ifMatch), call);
  });
}

export async function deleteKey(
  { scope, key }: ScopedKey,
  ifMatch: string | undefined,
  call: Call,
): Promise<void> {
  const [failure] = await scope.adapter.delete([{ key, ifMatch }], call);
  if (failure) throw failure.error;
}

/** Checks every path before it deletes the first. */
export function deleteFiles(scope: Scope, paths: unknown, options: CallOptions): Promise<void> {
  return perform(scope, DELETE_FILES, undefined, options, async (call) => {
    const keys = await call.race(keysOf(scope, paths, call));
    const deleter = new Deleter(scope, call);
    await deleter.run(() => deleter.add(keys));
  });
}

async function keysOf(scope: Scope, paths: unknown, call: Call): Promise<Set<string>> {
  if (!isIterable(paths)) throw invalidArgument('The paths', 'an array or another iterable', paths);
  const given = Symbol.iterator in paths ? Array.from(paths) : await gather(paths, call);
  const keys = new Set(given.map((path) => scope.fileKey(path)));
  await refuseAmbiguousPaths(scope, given, call);
  return keys;
}

async function gather(paths: AsyncIterable<unknown>, call: Call): Promise<unknown[]> {
  const gathered: unknown[] = [];
  for await (const path of paths) {
    call.throwIfAborted();
    call.keepAlive();
    gathered.push(path);
  }
  return gathered;
}
