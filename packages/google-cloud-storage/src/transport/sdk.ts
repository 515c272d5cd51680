/**
 * All that the adapter reads from the user's SDK client beyond its documented members. Versions 7 and 8 keep these
 * fields on the client itself, and version 9 keeps them on its `storageTransport`.
 */
import type { Storage } from '@google-cloud/storage';
import { StorageError } from '@larder/file-storage';

/** The part of `GoogleAuth`, from google-auth-library, that the adapter calls. */
export interface AuthClient {
  getRequestHeaders(url: string): Promise<object>;
  sign(data: string): Promise<string>;
}

export interface SdkInternals {
  readonly authClient: AuthClient;
  /** The client's `timeout` option, in milliseconds. */
  readonly timeout?: number;
  /** The client's `userAgent` option. */
  readonly providedUserAgent?: string;
}

/** Fails with `invalid-config` for a client that lacks what the adapter needs, such as a mock or a later version. */
export function sdkInternals(storage: Storage): SdkInternals {
  const { storageTransport } = storage as { readonly storageTransport?: unknown };
  const internals = (storageTransport ?? storage) as Partial<SdkInternals>;
  if (typeof internals.authClient?.getRequestHeaders !== 'function') throw unsupportedClient('authClient');
  if (typeof storage.retryOptions?.retryableErrorFn !== 'function') throw unsupportedClient('retryOptions');
  return internals as SdkInternals;
}

function unsupportedClient(member: string): StorageError {
  return new StorageError(
    'invalid-config',
    `The bucket's client has no usable ${member}. Use a Bucket from @google-cloud/storage 7, 8 or 9.`,
  );
}
