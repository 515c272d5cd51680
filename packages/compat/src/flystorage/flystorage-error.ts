export type ErrorContext = Record<string, unknown>;

export interface ErrorDetails {
  readonly context?: ErrorContext;
  readonly cause?: unknown;
}

export function errorToMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The base of the layer's errors. Larder's own error, with its `code`, is the `cause`. */
export class FlystorageError extends Error {
  readonly code: string = 'unknown_error';
  readonly context: ErrorContext;

  constructor(message: string, context: ErrorContext = {}, cause?: unknown) {
    super(message, cause === undefined ? undefined : { cause });
    this.name = new.target.name;
    this.context = context;
  }
}

/** The failure of one of the storage's calls. */
export class OperationError extends FlystorageError {
  static because(reason: string, { context, cause }: ErrorDetails = {}): FlystorageError {
    return new this(reason, context, cause);
  }
}

export type ErrorClass = Pick<typeof OperationError, 'because'>;

export function wrapped(Class: ErrorClass, cause: unknown, context: ErrorContext): FlystorageError {
  return Class.because(errorToMessage(cause), { context, cause });
}
