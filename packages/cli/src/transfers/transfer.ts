import type { Location } from '../locations/location.ts';

export type TransferKind = 'copy' | 'move' | 'sync';

export interface DirectoryTransfer {
  readonly kind: TransferKind;
  readonly source: Location;
  readonly target: Location;
}
