export type StorageErrorCode =
  | 'not-found'
  | 'already-exists'
  | 'precondition-failed'
  | 'not-modified'
  | 'permission-denied'
  | 'invalid-path'
  | 'invalid-argument'
  | 'invalid-range'
  | 'invalid-config'
  | 'unsupported'
  | 'too-large'
  | 'integrity'
  | 'aborted'
  | 'timeout'
  | 'unavailable'
  | 'unknown';

/** A file that a call over many files could not handle. */
export interface PathFailure {
  readonly path: string;
  readonly code: StorageErrorCode;
  readonly message: string;
}

export interface StorageErrorOptions {
  readonly path?: string;
  /** The provider's own error. */
  readonly cause?: unknown;
  /** The default is true for `timeout` and `unavailable`. */
  readonly retryable?: boolean;
  readonly failures?: readonly PathFailure[];
}

const KIND = Symbol.for('larder.error');

/** Every error that Larder raises. The class names the operation, and `code` the cause. */
export class StorageError extends Error {
  /** The class's name, spelt out because minifiers change the real one. */
  protected static readonly kind: string = 'StorageError';

  readonly code: StorageErrorCode;
  readonly path: string | undefined;
  /** Whether the same call may succeed later. */
  readonly retryable: boolean;
  /** What a call over many files left undone. Empty for other calls. */
  readonly failures: readonly PathFailure[];

  constructor(code: StorageErrorCode, message: string, options: StorageErrorOptions = {}) {
    super(message, options.cause === undefined ? undefined : { cause: options.cause });
    this.name = new.target.kind;
    this.code = code;
    this.path = options.path;
    this.retryable = options.retryable ?? (code === 'timeout' || code === 'unavailable');
    this.failures = options.failures ?? [];
    Object.defineProperty(this, KIND, { value: new.target.kind });
  }

  // biome-ignore-start lint/complexity/noThisInStatic: `this` is the subclass on the right of `instanceof`.
  /** Goes by a brand, so that `instanceof` also knows the errors of another installed copy. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (typeof value !== 'object' || value === null) return false;
    if (Object.prototype.isPrototypeOf.call(this.prototype, value)) return true;
    if (!(KIND in value) || !Object.hasOwn(this, 'kind')) return false;
    return this === StorageError || value[KIND] === this.kind;
  }
  // biome-ignore-end lint/complexity/noThisInStatic: see above.
}
