import type { FileInfo } from '../../basics/entries.ts';
import { UnableToCopyFile, UnableToMoveFile } from '../../basics/errors/operation-errors.ts';
import { COUNT, FLAG, FUNCTION, isObject, type Rule, type Rules, rule } from '../../basics/option-rules.ts';
import { refuseAmbiguousPath } from '../../runtime/ambiguous-paths.ts';
import { type Operation, perform } from '../../runtime/calls/operation.ts';
import type { Scope } from '../../runtime/scope.ts';
import { checkTarget, TARGET_RULES } from '../write/target.ts';
import type { TransferOptions } from './copy-options.ts';
import { transfer } from './transfer.ts';

/** Finds the scope that a call writes to, once its options are checked. */
export type TargetScope = () => Scope;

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
  [scope, from]: readonly [Scope, unknown],
  [targetScope, to]: readonly [TargetScope, unknown],
  options: TransferOptions,
): Promise<FileInfo> {
  return perform(scope, OPERATIONS[kind], from, options, async (call) => {
    const target = targetScope();
    call.scopes = [...scope.prefixes, ...target.prefixes];
    const places = {
      from: { scope, key: scope.fileKey(from) },
      to: { scope: target, key: target.fileKey(to) },
    };
    checkTarget(target, options);
    await refuseAmbiguousPath(target, to, OPERATIONS[kind], call);
    return target.infoOf((await transfer({ kind, ...places, options }, call)).target);
  });
}
