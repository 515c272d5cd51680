import { type Call, SharedRequest } from '@larder/file-storage/adapter';
import { preventsPublicAccess, refusesAcls } from '../transport/errors.ts';
import { canAnyoneReadObject } from './anonymous-access.ts';
import { type BucketPolicy, fetchPolicy } from './bucket-policy.ts';
import type { BucketContext } from './context.ts';

/** How long a fetched policy is trusted, in milliseconds. */
const POLICY_TTL = 60_000;

interface Directory {
  readonly asking: SharedRequest<boolean | undefined>;
  answer?: { readonly isPublic: boolean | undefined };
}

/** Keeps the bucket's policy for a minute, or for good if the user has stated it with `bucketVisibility`. */
export class PolicyCache {
  readonly #context: BucketContext;
  #cached: { readonly policy: BucketPolicy; readonly until: number } | undefined;
  readonly #fetching = new SharedRequest<BucketPolicy>();
  /** Whether anyone may read in each directory that was written to. It is emptied when the policy expires. */
  readonly #publicDirectories = new Map<string, Directory>();

  constructor(context: BucketContext) {
    const declared = context.options.bucketVisibility;
    const publicAccess = declared === 'public' ? 'granted' : 'prevented';
    this.#context = context;
    this.#cached = declared && { policy: { publicAccess, uniform: true }, until: Infinity };
  }

  /** Credentials that may not read the bucket's settings learn them when it refuses an ACL. The work then runs again. */
  async withPolicy<T>(call: Call, work: (policy: BucketPolicy) => Promise<T>): Promise<T> {
    const cached = this.#cached && this.#cached.until > performance.now() ? this.#cached.policy : undefined;
    const policy =
      cached ??
      (await this.#fetching.join(call, async () => this.#store(await fetchPolicy(this.#context, call))));
    try {
      return await work(policy);
    } catch (error) {
      if (!policy.uniform && refusesAcls(error)) return work(this.#store({ ...policy, uniform: true }));
      if (policy.publicAccess === 'prevented' || !preventsPublicAccess(error)) throw error;
      return work(this.#store({ ...policy, publicAccess: 'prevented' }));
    }
  }

  /** Whether anyone can read a file at this path whatever its ACL says, or `undefined` if the service does not tell. */
  async isPublicWithoutAcl(
    path: string,
    { publicAccess, uniform }: BucketPolicy,
    call: Call,
  ): Promise<boolean | undefined> {
    if (publicAccess === 'unknown') return undefined;
    if (publicAccess !== 'not-granted' || !uniform) return publicAccess === 'granted';
    // With uniform access, a managed folder can be public in a bucket that is not.
    const prefix = path.slice(0, path.lastIndexOf('/') + 1);
    const directory = this.#publicDirectories.get(prefix) ?? { asking: new SharedRequest() };
    this.#publicDirectories.set(prefix, directory);
    directory.answer ??= {
      isPublic: await directory.asking.join(call, () => canAnyoneReadObject(this.#context, path, call)),
    };
    return directory.answer.isPublic;
  }

  #store(policy: BucketPolicy): BucketPolicy {
    this.#cached = { policy, until: performance.now() + POLICY_TTL };
    this.#publicDirectories.clear();
    return policy;
  }
}
