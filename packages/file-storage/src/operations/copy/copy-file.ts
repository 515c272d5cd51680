import type { FileInfo } from '../../basics/entries.ts';
import { UnableToCopyFile, UnableToMoveFile } from '../../basics/errors/operation-errors.ts';
import { COUNT, FLAG, FUNCTION, isObject, type Rule, type Rules, rule } from '../../basics/option-rules.ts';
import { type Operation, perform } from '../../runtime/calls/operation.ts';
import type { Store } from '../../runtime/scope.ts';
import { checkTarget, TARGET_RULES } from '../write/target.ts';
import type { TransferOptions } from './copy-options.ts';
import { transfer } from './transfer.ts';

/** Finds the store that a call writes to, once its options are checked. */
export type TargetStore = () => Store;

export const STORAGE: Rule = rule('a FileStorage', isObject);

const rules: Rules<TransferOptions & { into?: unknown }> = {
  ...TARGET_RULES,
  retainVisibility: FLAG,
  size: COUNT,
  onProgress: FUNCTION,
  into: STORAGE,
};
const OPERATIONS: Record<'copy' | 'move', Operation> = {
  copy: { verb: 'copy', error: UnableToCopyFile, rules, changes: true },
  move: { verb: 'move', error: UnableToMoveFile, rules, changes: true },
};

export function transferFile(
  kind: 'copy' | 'move',
  [store, from]: readonly [Store, unknown],
  [targetStore, to]: readonly [TargetStore, unknown],
  options: TransferOptions,
): Promise<FileInfo> {
  return perform(store, OPERATIONS[kind], from, options, async (call) => {
    const target = targetStore();
    const places = {
      from: { store, key: store.fileKey(from) },
      to: { store: target, key: target.fileKey(to) },
    };
    checkTarget(target, options);
    return target.infoOf(await transfer({ kind, ...places, options }, call));
  });
}
