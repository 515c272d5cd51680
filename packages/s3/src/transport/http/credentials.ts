import { StorageError } from '@larder/file-storage';
import { checkSettings, describeCause, mustBe, toStorageError } from '@larder/file-storage/adapter';
import { currentRuntime } from './fetch-client.ts';

/** Has the shape of the AWS SDK's credentials, so that its providers fit. */
export interface S3Credentials {
  readonly accessKeyId: string;
  readonly secretAccessKey: string;
  readonly sessionToken?: string;
  /** Where a function gave these credentials, it is called again before this time. */
  readonly expiration?: Date;
}

export type CredentialSource = S3Credentials | (() => Promise<S3Credentials>);

const REFRESH_AHEAD = 5 * 60_000;

const RULES = {
  accessKeyId: mustBe.matching('printable ASCII with no space', /^[!-~]+$/),
  secretAccessKey: mustBe.matching('a string that is not empty and has no line break', /^.+$/),
  sessionToken: mustBe.matching('printable ASCII with no space', /^[!-~]*$/),
  expiration: {
    expected: 'a Date',
    accepts: (value: unknown) => Number.isFinite((value as Date)?.getTime?.()),
  },
};

/** The SDK adds these to credentials that have passed through it. A signature does not need them. */
const SDK_FIELDS = { $source: undefined, accountId: undefined, credentialScope: undefined };

/** Keeps the current credentials. Requests that find them due share one call of the user's function. */
export class CredentialCache {
  readonly #provider: (() => Promise<S3Credentials>) | undefined;
  #current: S3Credentials | undefined;
  #refreshAt = Number.POSITIVE_INFINITY;
  #refreshing: Promise<S3Credentials> | undefined;

  constructor(source: CredentialSource) {
    if (typeof source === 'function') this.#provider = source;
    else this.#current = checked(source, source);
  }

  async get(signal?: AbortSignal): Promise<S3Credentials> {
    if (this.#current && Date.now() < this.#refreshAt) return this.#current;
    signal?.throwIfAborted();
    // When a Worker's request ends, what it began never settles, so there no request waits for another's call.
    if (!this.#refreshing || currentRuntime() === 'workerd') this.#refreshing = this.#refresh();
    const refreshing = this.#refreshing;
    const { promise: cancelled, stop } = rejectOnAbort(signal);
    try {
      return await Promise.race([refreshing, cancelled]);
    } finally {
      stop();
      // Also if this caller gave up, so that a call which never ends holds up no later request.
      if (this.#refreshing === refreshing) this.#refreshing = undefined;
    }
  }

  /** Drops credentials that the store has refused. False if there can be no others. */
  discard(refused: S3Credentials): boolean {
    if (this.#provider && this.#current === refused) this.#current = undefined;
    return this.#provider !== undefined;
  }

  isSameAs(other: CredentialCache): boolean {
    if (this.#provider || other.#provider) return this.#provider === other.#provider;
    const names = ['accessKeyId', 'secretAccessKey', 'sessionToken'] as const;
    return names.every((name) => this.#current?.[name] === other.#current?.[name]);
  }

  async #refresh(): Promise<S3Credentials> {
    try {
      this.#current = checked(await this.#provider?.());
    } catch (error) {
      // A failure ahead of time is no failure yet.
      if (!this.#current || endOf(this.#current) <= Date.now()) throw noCredentials(error);
    }
    const end = endOf(this.#current);
    this.#refreshAt = end - Math.min(REFRESH_AHEAD, (end - Date.now()) / 2);
    return this.#current;
  }
}

/** `written` is what the user wrote, in which an unknown name is a mistake. A provider may add any that it likes. */
function checked(given: S3Credentials | undefined, written?: object): S3Credentials {
  const { accessKeyId, secretAccessKey, sessionToken, expiration } = given ?? {};
  const credentials = { accessKeyId, secretAccessKey, sessionToken, expiration };
  const all = { ...written, ...credentials, ...SDK_FIELDS };
  checkSettings(all, RULES, { within: 'credentials', required: ['accessKeyId', 'secretAccessKey'] });
  return credentials as S3Credentials;
}

function endOf({ expiration }: S3Credentials): number {
  return expiration?.getTime() ?? Number.POSITIVE_INFINITY;
}

function noCredentials(cause: unknown): StorageError {
  const { code, retryable } = toStorageError(cause);
  const message = `The credentials function gave no credentials (${describeCause(cause)}).`;
  return new StorageError(retryable ? code : 'invalid-config', message, { cause });
}

function rejectOnAbort(signal: AbortSignal | undefined): { promise: Promise<never>; stop: () => void } {
  let onAbort = (): void => {};
  const promise = new Promise<never>((_, reject) => {
    onAbort = () => reject(signal?.reason);
  });
  signal?.addEventListener('abort', onAbort);
  return { promise, stop: () => signal?.removeEventListener('abort', onAbort) };
}
