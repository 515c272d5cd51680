import { StorageError, type Visibility } from '@larder/file-storage';
import { type Call, hasCode } from '@larder/file-storage/adapter';
import { refusesAcls, statusOf } from '../transport/errors.ts';
import { type BucketPolicy, fetchPolicy } from './bucket-policy.ts';
import type { BucketContext } from './context.ts';
import { changeAcl, isReadableByAnyone, visibilityInAcl } from './object-acl.ts';
import { getObject } from './stat.ts';

export type PredefinedAcl = 'publicRead' | 'projectPrivate';

/** How long what was learnt about the bucket is trusted, in milliseconds. */
const POLICY_TTL = 60_000;

/** The visibility of files, by their ACLs or by the bucket's policy. A call that names none costs no request here. */
export class AccessControl {
  readonly #context: BucketContext;
  #known: { readonly policy: BucketPolicy; readonly until: number } | undefined;

  constructor(context: BucketContext) {
    const fixed = context.options.bucketVisibility;
    this.#context = context;
    this.#known = fixed && { policy: { fixed }, until: Infinity };
  }

  /** Runs what makes an object, with the ACL that the visibility needs, if it needs one. */
  withAcl<T>(
    wanted: Visibility | undefined,
    call: Call,
    make: (acl?: PredefinedAcl) => Promise<T>,
  ): Promise<T> {
    if (!wanted) return make();
    return this.#withPolicy(call, ({ fixed, privateByDefault }) => {
      if (fixed) checkMatchesBucket(wanted, fixed);
      if (fixed || (wanted === 'private' && privateByDefault)) return make();
      return make(wanted === 'public' ? 'publicRead' : 'projectPrivate');
    });
  }

  /** A signed upload cannot try again without its ACL, so the bucket's refusal of ACLs is drawn out first. */
  aclForUpload(path: string, wanted: Visibility | undefined, call: Call): Promise<PredefinedAcl | undefined> {
    return this.withAcl(wanted, call, async (acl) => {
      if (!acl) return undefined;
      await visibilityInAcl(this.#context, path, call).catch((error: unknown) => {
        if (!hasCode(error, 'not-found', 'permission-denied')) throw error;
      });
      return acl;
    });
  }

  visibility(path: string, call: Call): Promise<Visibility> {
    return this.#withPolicy(call, async ({ fixed }) => {
      if (fixed) {
        await getObject(this.#context, path, call);
        return fixed;
      }
      try {
        return await visibilityInAcl(this.#context, path, call);
      } catch (error) {
        // The usual roles for objects may not read ACLs.
        if (statusOf(error) !== 403) throw error;
        await getObject(this.#context, path, call);
        return (await isReadableByAnyone(this.#context, path, call)) ? 'public' : 'private';
      }
    });
  }

  changeVisibility(path: string, wanted: Visibility, call: Call): Promise<void> {
    return this.#withPolicy(call, async ({ fixed }) => {
      if (!fixed) return changeAcl(this.#context, path, wanted, call);
      await getObject(this.#context, path, call);
      checkMatchesBucket(wanted, fixed);
    });
  }

  /** Credentials that may not read the bucket learn of its uniform access only when it refuses an ACL. */
  async #withPolicy<T>(call: Call, work: (policy: BucketPolicy) => Promise<T>): Promise<T> {
    const known = this.#known && this.#known.until > performance.now() ? this.#known.policy : undefined;
    const policy = known ?? this.#cachePolicy(await fetchPolicy(this.#context, call));
    try {
      return await work(policy);
    } catch (error) {
      if (policy.fixed || !refusesAcls(error)) throw error;
      return work(this.#cachePolicy({ fixed: 'private' }));
    }
  }

  #cachePolicy(policy: BucketPolicy): BucketPolicy {
    this.#known = { policy, until: performance.now() + POLICY_TTL };
    return policy;
  }
}

function checkMatchesBucket(wanted: Visibility, fixed: Visibility): void {
  if (wanted === fixed) return;
  const message = `Every file in this bucket is ${fixed}, so one cannot be ${wanted}. Use another bucket for it.`;
  throw new StorageError('unsupported', message);
}
