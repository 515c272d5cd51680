import type { Storage } from '@google-cloud/storage';
import { StorageError } from '@larder/file-storage';
import { describeCause, hasCode, toStorageError } from '@larder/file-storage/adapter';
import type { HeaderMap } from './messages.ts';
import { sdkInternals } from './sdk.ts';

interface AuthFailure {
  readonly message?: string;
  readonly response?: { readonly status?: number };
}

const NONE_FOUND =
  'No Google credentials were found. Set GOOGLE_APPLICATION_CREDENTIALS, or run "gcloud auth application-default login"';
const NONE_SENT =
  'No credentials were sent, because the endpoint is a custom one. To send them, set useAuthWithCustomEndpoint';

/** Whether the endpoint is one of Google's own: the global one, a regional one, or Private Service Connect. */
export function isGoogleEndpoint(endpoint: string): boolean {
  const { protocol, hostname } = new URL(endpoint);
  return protocol === 'https:' && hostname.endsWith('.googleapis.com');
}

/** A token goes to a host that is not Google's only if the client says so, because that host could use the token. */
export function sendsCredentials({
  customEndpoint,
  useAuthWithCustomEndpoint,
  apiEndpoint,
}: Storage): boolean {
  return !customEndpoint || (useAuthWithCustomEndpoint ?? isGoogleEndpoint(apiEndpoint));
}

/** Explains why a request of this client went without credentials, and how to give it some. */
export function whyAnonymous(storage: Storage): string {
  return sendsCredentials(storage) ? NONE_FOUND : NONE_SENT;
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
    const headers = await sdkInternals(storage).authClient.getRequestHeaders(`${storage.apiEndpoint}/`);
    // From version 10 the auth library gives a `Headers`.
    return Symbol.iterator in headers ? Object.fromEntries(headers as Headers) : (headers as HeaderMap);
  } catch (cause) {
    // As in the SDK, a machine with no credentials can still read public buckets.
    if (foundNoCredentials(cause)) return {};
    throw credentialError(cause);
  }
}

/**
 * Classifies a failure to sign a URL. The SDK's `SigningError` keeps only the message of the real error, which does
 * not tell an outage of the signBlob service from a missing permission. Signing once more brings out the real error.
 */
export async function signingError(storage: Storage, cause: unknown): Promise<StorageError> {
  if ((cause as Error).name !== 'SigningError') return credentialError(cause);
  return sdkInternals(storage)
    .authClient.sign('larder')
    .then(() => authServiceFailed(cause), credentialError);
}

/** Classifies a failure to get a token or a signature. A missing key file is `invalid-config`, never `not-found`. */
function credentialError(cause: unknown): StorageError {
  if (foundNoCredentials(cause)) return new StorageError('invalid-config', `${NONE_FOUND}.`, { cause });
  const { response: { status = 0 } = {}, message = '' } = cause as AuthFailure;
  if (
    [408, 429].includes(status) ||
    status >= 500 ||
    hasCode(toStorageError(cause), 'unavailable', 'timeout')
  ) {
    return authServiceFailed(cause);
  }
  const detail = describeCause(cause);
  if (status >= 400 || /permission .* denied/i.test(message)) {
    return new StorageError('permission-denied', `Google refused the credentials (${detail}).`, { cause });
  }
  return new StorageError('invalid-config', `The client's credentials cannot be used (${detail}).`, {
    cause,
  });
}

function authServiceFailed(cause: unknown): StorageError {
  const message = `Google's service for tokens and signatures failed; try again (${describeCause(cause)}).`;
  return new StorageError('unavailable', message, { cause });
}

function foundNoCredentials(cause: unknown): boolean {
  return (cause as AuthFailure).message?.includes('Could not load the default credentials') === true;
}
