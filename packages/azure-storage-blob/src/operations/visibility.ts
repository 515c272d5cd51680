import { StorageError, type Visibility } from '@larder/file-storage';
import { type Call, hasCode } from '@larder/file-storage/adapter';
import { rethrowForContainer } from '../transport/errors.ts';
import type { Container } from '../transport/requests.ts';

/** How long a write that names a visibility trusts the access level that was last read. */
const CACHE_TTL_MS = 60_000;

/** The container's access level, which is the visibility of every file in it. It is read, and never changed. */
export class AccessLevel {
  readonly #container: Container;
  #cached: { readonly visibility: Visibility; readonly until: number } | undefined;

  constructor(container: Container) {
    this.#container = container;
  }

  async read(call: Call): Promise<Visibility> {
    const { client, options } = this.#container;
    if (options.containerVisibility) return options.containerVisibility;
    const { blobPublicAccess } = await client
      .getProperties({ abortSignal: call.signal })
      .catch(rethrowForContainer)
      .catch((error: unknown) => {
        if (!hasCode(error, 'permission-denied')) throw error;
        const advice = "To do without reading the container's access level, set containerVisibility.";
        throw new StorageError(error.code, `${error.message} ${advice}`, error);
      });
    call.keepAlive();
    this.#cached = {
      visibility: blobPublicAccess ? 'public' : 'private',
      until: performance.now() + CACHE_TTL_MS,
    };
    return this.#cached.visibility;
  }

  async require(wanted: Visibility | undefined, call: Call): Promise<void> {
    if (wanted === undefined) return;
    if (this.#cached?.visibility === wanted && performance.now() < this.#cached.until) return;
    const actual = await this.read(call);
    if (actual === wanted) return;
    const message = `Every file in this container is ${actual}. Keep ${wanted} files in a ${wanted} container.`;
    throw new StorageError('unsupported', message);
  }
}
