import { quote, toStorageError } from '@larder/file-storage/adapter';

/** The base of the `E_*` classes. Larder's own error, with its `code`, is the `cause`. */
export class DriveError extends Error {
  /** The class's name, spelt out because minifiers change the real one. */
  static readonly code: string = 'E_DRIVE';

  static readonly status: number = 500;

  readonly code: string;
  /** The HTTP status that AdonisJS answers with. */
  readonly status: number = 500;

  /** In place of a message it takes the keys that the call was given, as Flydrive's errors do. */
  constructor(message?: string | readonly unknown[], options?: ErrorOptions) {
    super(
      Array.isArray(message)
        ? `The call failed for ${message.map(quote).join(' and ')}.`
        : (message as string),
      options,
    );
    this.name = new.target.code;
    this.code = new.target.code;
  }
}

export function toDriveError(Class: typeof DriveError, error: unknown): DriveError {
  const cause = toStorageError(error);
  return new Class(cause.message, { cause });
}

/** Waits for the work, and reports its failure as a `Class`. */
export async function failingAs<T>(Class: typeof DriveError, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    throw toDriveError(Class, error);
  }
}
