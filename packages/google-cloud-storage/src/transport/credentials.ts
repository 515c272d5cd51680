import type { Storage } from '@google-cloud/storage';
import { StorageError } from '@larder/file-storage';
import { describeCause, hasCode, toStorageError } from '@larder/file-storage/adapter';
import type { HeaderMap } from './messages.ts';

interface AuthFailure {
  readonly message?: string;
  readonly response?: { readonly status?: number };
}

/** As in the SDK, a custom endpoint gets no credentials unless the client says so. */
export function sendsCredentials(storage: Storage): boolean {
  return !storage.customEndpoint || storage.useAuthWithCustomEndpoint === true;
}

/** The auth library caches and renews the token. It takes no signal, so an abort only stops the wait for it. */
export function credentialHeaders(storage: Storage, signal: AbortSignal): Promise<HeaderMap> {
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(signal.reason);
    signal.throwIfAborted();
    signal.addEventListener('abort', onAbort);
    fetchHeaders(storage)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', onAbort));
  });
}

async function fetchHeaders(storage: Storage): Promise<HeaderMap> {
  try {
    const headers: object = await storage.authClient.getRequestHeaders(`${storage.apiEndpoint}/`);
    // From version 10 the auth library gives a `Headers`.
    return Symbol.iterator in headers ? Object.fromEntries(headers as Headers) : (headers as HeaderMap);
  } catch (cause) {
    // As in the SDK, a machine with no credentials can still read public buckets.
    if ((cause as AuthFailure).message?.includes('Could not load the default credentials')) return {};
    throw credentialError(cause);
  }
}

/** Classifies a failure to get a token or a signature. A missing key file is `invalid-config`, never `not-found`. */
export function credentialError(cause: unknown): StorageError {
  const { response: { status = 0 } = {}, message = '' } = cause as AuthFailure;
  const detail = describeCause(cause);
  if (status === 429 || status >= 500 || hasCode(toStorageError(cause), 'unavailable', 'timeout')) {
    return new StorageError('unavailable', `Google's token service failed; try again (${detail}).`, {
      cause,
    });
  }
  if (status >= 400 || /permission .* denied/i.test(message)) {
    return new StorageError('permission-denied', `Google refused the credentials (${detail}).`, { cause });
  }
  return new StorageError('invalid-config', `The client's credentials cannot be used (${detail}).`, {
    cause,
  });
}
