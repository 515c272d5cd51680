import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import type { Place } from '../../runtime/scope.ts';
import type { TreeOptions } from './directory-options.ts';
import type { Tally } from './tally.ts';

/** One run of a copy, a move or a sync of a directory. */
export interface TreeJob {
  readonly kind: 'copy' | 'move' | 'sync';
  readonly from: Place;
  readonly to: Place;
  readonly options: TreeOptions;
  readonly concurrency: number;
  readonly tally: Tally;
  readonly call: ActiveCall;
}

export function within({ store, key }: Place, name: string): Place {
  return { store, key: key + name };
}

export function mayHaveLinks({ store: { capabilities } }: Place): boolean {
  return capabilities.directories === 'real' && !capabilities.remote;
}
