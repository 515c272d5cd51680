import { quote } from './quote.ts';
import { StorageError } from './storage-error.ts';

/** A path leads out of the storage's root. */
export class PathTraversalDetected extends StorageError {
  protected static override readonly kind: string = 'PathTraversalDetected';

  constructor(path: string) {
    super('invalid-path', `The path ${quote(path)} could lead out of the root. Remove its ".." segments.`, {
      path,
    });
  }
}

/** A path holds something that not every store can keep. */
export class CorruptedPathDetected extends StorageError {
  protected static override readonly kind: string = 'CorruptedPathDetected';

  constructor(path: string, fault: string) {
    super('invalid-path', `The path ${quote(path)} ${fault}.`, { path });
  }
}
