import { compareKeys } from '../../basics/paths/key-order.ts';
import type { ListedKey } from '../../contract/requests.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import type { ScopedKey } from '../../runtime/scope.ts';
import { walk } from '../list/pages.ts';

/** What two trees have under one name. */
export interface Pair {
  /** The key without either tree's prefix. A directory's ends in a slash. */
  readonly name: string;
  readonly source?: ListedKey;
  readonly target?: ListedKey;
  /** The source has nothing beneath this name. */
  readonly isLeaf: boolean;
}

/**
 * Walks two trees side by side, in constant memory. In a store that does not list in order, a name may seem to be
 * on one side only: whoever deletes must check first.
 */
export async function* pairsOf(
  from: ScopedKey,
  to: ScopedKey | undefined,
  call: ActiveCall,
): AsyncGenerator<Pair, void> {
  const sources = walk(from, false, call);
  const targets = to && walk(to, false, call);
  let source = (await sources.next()).value;
  let target = (await targets?.next())?.value;
  while (source || target) {
    const sourceName = source?.key.slice(from.key.length) ?? '';
    const targetName = target?.key.slice(to?.key.length) ?? '';
    const order = source && target ? compareKeys(sourceName, targetName) : Number(!source) - Number(!target);
    const pair = { source: (order <= 0 && source) || undefined, target: (order >= 0 && target) || undefined };
    // Both move on before the pair is handled, so that neither listing meets what handling it writes.
    if (pair.source) source = (await sources.next()).value;
    if (pair.target) target = (await targets?.next())?.value;
    const isLeaf = pair.source !== undefined && !source?.key.startsWith(pair.source.key);
    yield { name: pair.source ? sourceName : targetName, isLeaf, ...pair };
  }
}
