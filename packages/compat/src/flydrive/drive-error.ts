import { toStorageError } from '@larder/file-storage/adapter';

/** The base of the `E_*` classes. Larder's own error, with its `code`, is the `cause`. */
export class DriveError extends Error {
  /** The class's name, spelt out because minifiers change the real one. */
  static readonly code: string = 'E_DRIVE';

  readonly code: string;
  /** The HTTP status that AdonisJS answers with. */
  readonly status: number = 500;

  constructor(message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = new.target.code;
    this.code = new.target.code;
  }
}

export function wrapped(Class: typeof DriveError, error: unknown): DriveError {
  const cause = toStorageError(error);
  return new Class(cause.message, { cause });
}

export async function failingAs<T>(Class: typeof DriveError, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    throw wrapped(Class, error);
  }
}
