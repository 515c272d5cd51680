import { checkSettings, type Rule, toStorageError } from '@larder/file-storage/adapter';
import { DiskConfigError, type DiskError, DiskFileNotFoundError, DiskWriteError } from './errors.ts';

export type FileErrorClass = new (href: string, message?: string, options?: ErrorOptions) => DiskError;

export function failureOf(Class: FileErrorClass, href: string, error: unknown): DiskError {
  if (error instanceof DiskConfigError) return error;
  const cause = toStorageError(error);
  // What a write cannot find is its source, not the file at `href`.
  const missing = cause.code === 'not-found' && Class !== DiskWriteError;
  return new (missing ? DiskFileNotFoundError : Class)(href, cause.message, { cause });
}

export function toConfigError(error: unknown): DiskConfigError {
  const cause = toStorageError(error);
  return new DiskConfigError(cause.message, { cause });
}

export function configuring<T>(build: () => T): T {
  try {
    return build();
  } catch (error) {
    throw toConfigError(error);
  }
}

/** Refuses a bad or unknown option with a `DiskConfigError`. */
export function checking(options: unknown, rules: Readonly<Record<string, Rule>>): void {
  configuring(() => checkSettings(options, rules));
}
