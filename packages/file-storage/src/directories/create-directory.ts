import type { Visibility } from '../attributes/visibility.ts';
import type { CallOptions } from '../calls/call-options.ts';
import { type Operation, perform } from '../calls/operation.ts';
import { CALL_RULES, type Rules, VISIBILITY } from '../calls/option-rules.ts';
import { UnableToCreateDirectory } from '../errors/operation-errors.ts';
import type { Store } from '../storage/store.ts';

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
};

export function createDirectory(store: Store, path: unknown, options: CreateDirectoryOptions): Promise<void> {
  return perform(store, CREATE, path, options, async (call) => {
    const key = store.directoryKey(path);
    if (key === '' && store.capabilities.directories !== 'real') return;
    await store.adapter.createDirectory?.(key, options.directoryVisibility, call);
  });
}
