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

/** The store holds `path` as it is written, and the path rules would turn it into `normal`, which is another name. */
export function ambiguousPath(path: string, normal: string): CorruptedPathDetected {
  return new CorruptedPathDetected(
    path,
    `is stored under exactly that name, but the path rules read it as ${quote(normal)}. ` +
      `To reach the first, pass its entry from a listing. To reach the second, write ${quote(normal)}`,
  );
}
