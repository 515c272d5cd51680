import type { Visibility } from '../../basics/attributes/visibility.ts';
import type { CallOptions } from '../../basics/call-options.ts';
import { UnableToCreateDirectory } from '../../basics/errors/operation-errors.ts';
import { CALL_RULES, type Rules, VISIBILITY } from '../../basics/option-rules.ts';
import { type Operation, perform } from '../../runtime/calls/operation.ts';
import type { Scope } from '../../runtime/scope.ts';

export interface CreateDirectoryOptions extends CallOptions {
  /** For a store that has real directories. */
  readonly directoryVisibility?: Visibility;
}

const rules: Rules<CreateDirectoryOptions> = { ...CALL_RULES, directoryVisibility: VISIBILITY };
const CREATE: Operation = {
  verb: 'create the directory',
  error: UnableToCreateDirectory,
  rules,
  changes: true,
  directory: true,
};

export function createDirectory(scope: Scope, path: unknown, options: CreateDirectoryOptions): Promise<void> {
  return perform(scope, CREATE, path, options, async (call) => {
    const key = scope.directoryKey(path);
    if (key === '' && scope.capabilities.directories !== 'real') return;
    await scope.adapter.createDirectory?.(key, options.directoryVisibility, call);
  });
}
