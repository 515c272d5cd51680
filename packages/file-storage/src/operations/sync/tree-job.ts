import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import type { ScopedKey } from '../../runtime/scope.ts';
import type { TreeOptions } from './directory-options.ts';
import type { Tally } from './tally.ts';

/** One run of a copy, a move or a sync of a directory. */
export interface TreeJob {
  readonly kind: 'copy' | 'move' | 'sync';
  readonly from: ScopedKey;
  readonly to: ScopedKey;
  readonly options: TreeOptions;
  readonly concurrency: number;
  readonly tally: Tally;
  readonly call: ActiveCall;
}

export function within({ scope, key }: ScopedKey, name: string): ScopedKey {
  return { scope, key: key + name };
}

export function mayHaveLinks({ scope: { capabilities } }: ScopedKey): boolean {
  return capabilities.directories === 'real' && !capabilities.remote;
}
