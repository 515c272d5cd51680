import type { FileStorage } from '@larder/file-storage';
import type { StorageAdapter } from '@larder/file-storage/adapter';
import type { FeatureName } from './features.ts';

export interface Context {
  /** Empty, and scoped to this case. */
  readonly storage: FileStorage;
  /** The whole store, of which only `scope` is the case's to change. */
  readonly root: FileStorage;
  /** The bare adapter, beneath the plugins. */
  readonly adapter: StorageAdapter;
  readonly scope: string;
  /** Fires when the run is aborted or the case is out of time. Pass it to whatever takes long. */
  readonly signal: AbortSignal;
}

export interface Case {
  /** Users name it in `gaps`, so it must not change. */
  readonly name: string;
  /** If the adapter does not declare one of these, the case checks its refusal instead. */
  readonly needs?: readonly FeatureName[];
  readonly run: (context: Context) => Promise<void>;
}
