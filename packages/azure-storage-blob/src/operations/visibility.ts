import { StorageError, type Visibility } from '@larder/file-storage';
import { type Call, SharedRequest, type TargetRequest } from '@larder/file-storage/adapter';
import { azureCodeOf, rethrowForContainer } from '../transport/errors.ts';
import type { Container } from '../transport/requests.ts';

/** How long a write that names a visibility trusts the access level that was last read. */
const CACHE_TTL_MS = 60_000;
/** Valid credentials that lack a right. Wrong or expired ones have other codes. */
const NOT_AUTHORIZED = /^Authorization(?:Failure|PermissionMismatch|ResourceTypeMismatch)$/;
/** A static website serves this container to anyone, even if its access level is private. */
const WEBSITE_CONTAINER = '$web';

/** The container's access level, which is the visibility of every file in it. It is read, and never changed. */
export class AccessLevel {
  readonly #container: Container;
  readonly #fetching = new SharedRequest<Visibility>();
  #cached: { readonly level: Visibility; readonly until: number } | undefined;

  constructor(container: Container) {
    this.#container = container;
  }

  async read(call: Call): Promise<Visibility> {
    return this.#container.options.containerVisibility ?? this.#visibilityOf(await this.#fetchLevel(call));
  }

  /** A copy of many files asks for each. A recent `private` will do, because it can publish nothing. */
  async readForCopy(call: Call): Promise<Visibility> {
    const stated = this.#container.options.containerVisibility;
    return stated ?? this.#visibilityOf(await this.#levelExpecting('private', call));
  }

  /** Rejects unless the files in the container have the requested visibility. */
  async require(
    request: Pick<TargetRequest, 'visibility' | 'inheritsVisibility'>,
    call: Call,
  ): Promise<void> {
    const { visibility: wanted, inheritsVisibility } = request;
    if (wanted === undefined) return;
    let actual = this.#container.options.containerVisibility;
    if (actual === undefined) {
      const level = await this.#levelExpecting(wanted, call);
      // Copying files to a website is how it is published, so only a visibility that was asked for is refused there.
      actual = inheritsVisibility ? level : this.#visibilityOf(level);
    }
    if (actual === wanted) return;
    const message = `Every file in this container is ${actual}. Keep ${wanted} files in a ${wanted} container.`;
    throw new StorageError('unsupported', message);
  }

  /** The level that was last read is trusted only if it is the expected one. */
  async #levelExpecting(expected: Visibility, call: Call): Promise<Visibility> {
    const isCached = this.#cached?.level === expected && performance.now() < this.#cached.until;
    return isCached ? expected : this.#fetching.join(call, () => this.#fetchLevel(call));
  }

  #visibilityOf(level: Visibility): Visibility {
    if (level === 'public' || this.#container.client.containerName !== WEBSITE_CONTAINER) return level;
    throw unknownVisibility(
      `A static website serves ${WEBSITE_CONTAINER} to anyone, whatever its access level.`,
    );
  }

  async #fetchLevel(call: Call): Promise<Visibility> {
    const { blobPublicAccess } = await this.#container.client
      .getProperties({ abortSignal: call.signal })
      .catch((cause: unknown) => {
        const code = azureCodeOf(cause) ?? '';
        if (!NOT_AUTHORIZED.test(code)) rethrowForContainer(cause);
        throw unknownVisibility(`The client may not read the container's access level (${code}).`, cause);
      });
    call.keepAlive();
    const level = blobPublicAccess ? 'public' : 'private';
    this.#cached = { level, until: performance.now() + CACHE_TTL_MS };
    return level;
  }
}

function unknownVisibility(reason: string, cause?: unknown): StorageError {
  const advice = "To state whether its files are public, set containerVisibility to 'public' or 'private'.";
  return new StorageError('unsupported', `${reason} ${advice}`, { cause });
}
