import { StorageError, type Visibility } from '@larder/file-storage';
import { type Call, hasCode, type TargetRequest } from '@larder/file-storage/adapter';
import { statusOf } from '../transport/errors.ts';
import { canAnyoneReadObject } from './anonymous-access.ts';
import { aclForWrite, type BucketPolicy } from './bucket-policy.ts';
import type { BucketContext } from './context.ts';
import {
  type AclEntry,
  type AclSource,
  ALL_USERS,
  aclForCopy,
  changeAcl,
  isPublicGrant,
  type NewAcl,
  type PredefinedAcl,
  readAcl,
} from './object-acl.ts';
import { PolicyCache } from './policy-cache.ts';
import { getObject } from './stat.ts';

/** An object that is about to be made. */
export interface NewObject extends Pick<TargetRequest, 'visibility' | 'inheritsVisibility'> {
  readonly path: string;
  readonly source?: AclSource;
}

/** The visibility of files, by their ACLs or by the bucket's policy. A call that names none costs no request here. */
export class AccessControl {
  readonly #context: BucketContext;
  readonly #policies: PolicyCache;

  constructor(context: BucketContext) {
    this.#context = context;
    this.#policies = new PolicyCache(context);
  }

  /** Runs the request that makes an object, with the ACL that its visibility needs. */
  withAcl<T>(target: NewObject, call: Call, make: (acl: NewAcl) => Promise<T>): Promise<T> {
    const { visibility, source } = target;
    if (!visibility) return make({});
    return this.#policies.withPolicy(call, async (policy) => {
      const wanted = await this.#checkPossible(target, visibility, policy, call);
      if (policy.uniform || policy.publicAccess === 'granted') return make({});
      const copied = source && (await aclForCopy(this.#context, source, wanted, call));
      return make(copied ?? aclForWrite(wanted, policy));
    });
  }

  /** A signed upload cannot be repeated without its ACL, so this first finds out whether the bucket takes ACLs. */
  aclForUpload(
    path: string,
    visibility: Visibility | undefined,
    call: Call,
  ): Promise<PredefinedAcl | undefined> {
    return this.withAcl({ path, visibility }, call, async ({ predefined }) => {
      if (!predefined) return undefined;
      await readAcl(this.#context, this.#context.objectPath(path), call).catch((error: unknown) => {
        if (!hasCode(error, 'not-found', 'permission-denied')) throw error;
      });
      return predefined;
    });
  }

  visibility(path: string, call: Call, exists = false): Promise<Visibility> {
    const context = this.#context;
    return this.#policies.withPolicy(call, async ({ publicAccess, uniform }) => {
      const isFixed = publicAccess === 'granted' || publicAccess === 'prevented';
      const acl = isFixed || uniform ? undefined : await this.#readAclIfAllowed(path, call);
      if (!acl && !exists) await getObject(context, path, call);
      if (isFixed) return publicAccess === 'granted' ? 'public' : 'private';

      const isPublic =
        acl?.some(({ entity }) => entity === ALL_USERS) ?? (await canAnyoneReadObject(context, path, call));
      if (isPublic) return 'public';
      if (acl?.some(isPublicGrant)) throw openToAllAccounts();
      if (isPublic === undefined || publicAccess === 'unknown') throw cannotTell();
      return 'private';
    });
  }

  changeVisibility(path: string, visibility: Visibility, call: Call): Promise<void> {
    return this.#policies.withPolicy(call, async (policy) => {
      const needsNoAcl =
        policy.uniform || policy.publicAccess === 'granted' || policy.publicAccess === 'prevented';
      if (needsNoAcl) await getObject(this.#context, path, call);
      await this.#checkPossible({ path }, visibility, policy, call);
      if (!needsNoAcl) await changeAcl(this.#context, path, visibility, call);
    });
  }

  /** Refuses a visibility that a file cannot have at this path, and otherwise gives the one that the file is to get. */
  async #checkPossible(
    { path, inheritsVisibility }: NewObject,
    wanted: Visibility,
    policy: BucketPolicy,
    call: Call,
  ): Promise<Visibility> {
    const { publicAccess, uniform } = policy;
    if (wanted === 'public' && !uniform && publicAccess !== 'prevented') return wanted;
    const isPublic = await this.#policies.isPublicWithoutAcl(path, policy, call);
    if (isPublic === (wanted === 'public')) return wanted;
    // A copy that only follows its source may become less visible, or go where nothing is known to be public.
    if (inheritsVisibility && !isPublic) return 'private';
    if (isPublic === undefined) throw cannotTell();
    const place = isPublic && publicAccess !== 'granted' ? 'folder' : 'bucket';
    const actual = isPublic ? 'public' : 'private';
    const message = `Every file in this ${place} is ${actual}, so one cannot be ${wanted}. Use another ${place} for it.`;
    throw new StorageError('unsupported', message);
  }

  /** The usual roles for objects may not read ACLs. */
  async #readAclIfAllowed(path: string, call: Call): Promise<readonly AclEntry[] | undefined> {
    try {
      return await readAcl(this.#context, this.#context.objectPath(path), call);
    } catch (error) {
      if (statusOf(error) === 403) return undefined;
      throw error;
    }
  }
}

function cannotTell(): StorageError {
  return new StorageError(
    'unsupported',
    'Cloud Storage does not tell whether this bucket is public, as with Requester Pays or behind a gateway. ' +
      "State it with the option bucketVisibility: 'private' or 'public'.",
  );
}

function openToAllAccounts(): StorageError {
  return new StorageError(
    'unsupported',
    'The file is neither private nor public: its ACL lets every Google account read it. Use changeVisibility to make it one or the other.',
  );
}
