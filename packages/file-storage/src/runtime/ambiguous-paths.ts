/**
 * The path rules tidy `logs//today.log` into `logs/today.log`, but another tool may have stored a file under the
 * untidy name, and a listing then gives that name. So a path that the rules would change is first looked up as it is
 * written, and is refused if the store holds it. A path that needs no tidying costs no request.
 */
import { forEachConcurrently } from '../adapter-kit/concurrently.ts';
import { toStorageError } from '../basics/errors/classify.ts';
import { ambiguousPath } from '../basics/errors/path-errors.ts';
import { compareKeys } from '../basics/paths/key-order.ts';
import type { Call } from '../contract/call.ts';
import type { StorageAdapter } from '../contract/storage-adapter.ts';
import type { Scope } from './scope.ts';

/** How a call uses a path. */
export interface PathUse {
  /** The path names a directory. */
  readonly directory?: true;
  /** The call changes something. */
  readonly changes?: true;
}

const LOOKUPS_AT_ONCE = 16;

/** The adapters whose listings have shown a name that starts with a slash. */
const withLeadingSlashes = new WeakSet<StorageAdapter>();

export function noteIrregularPath(scope: Scope, path: string): void {
  if (path === '' || path.startsWith('/')) withLeadingSlashes.add(scope.base);
}

/** Gives no promise if there is nothing to look up, so that an ordinary call starts its work in the same tick. */
export function refuseAmbiguousPath(
  scope: Scope,
  path: unknown,
  use: PathUse,
  call: Call,
): Promise<void> | undefined {
  return needsLookup(scope, path, use) ? lookUp(scope, path, use, call) : undefined;
}

/** For the files of one call that changes them. Paths that all start with a slash cost one request between them. */
export async function refuseAmbiguousPaths(
  scope: Scope,
  paths: readonly unknown[],
  call: Call,
): Promise<void> {
  const use: PathUse = { changes: true };
  const inUse = new Map<string, Promise<boolean>>();
  const untidy = paths.filter((path) => needsLookup(scope, path, use));
  await forEachConcurrently(untidy, LOOKUPS_AT_ONCE, async (path) => {
    const key = scope.prefix + untidyStart(scope, path);
    if (!inUse.has(key)) inUse.set(key, answers(scope, key, call).catch(noUnlessRetryable));
    if (await inUse.get(key)) await lookUp(scope, path, use, call);
  });
}

/**
 * Many programs write `/a.txt` or `photos/` in every call. One that only reads can lose nothing, so it is spared the
 * request for those two spellings, unless a listing has shown that names in this store do start with a slash.
 */
function needsLookup(scope: Scope, path: unknown, { changes }: PathUse): path is string {
  if (typeof path !== 'string') return false;
  const normal = scope.normalize(path);
  if (normal === path) return false;
  if (changes) return true;
  return normal !== path.replace(withLeadingSlashes.has(scope.base) ? /\/$/ : /^\/|\/$/g, '');
}

async function lookUp(scope: Scope, path: string, use: PathUse, call: Call): Promise<void> {
  // A path that leaves the scope is refused here, before the store is asked about it.
  scope.keyOf(path);
  const key = scope.prefix + path + (use.directory ? '/' : '');
  if (!use.directory && key.endsWith('/')) return;
  const found = await answers(scope, key, call).catch(use.changes ? noUnlessRetryable : () => false);
  if (
    found &&
    (await isListed(scope, scope.prefix + untidyStart(scope, key.slice(scope.prefix.length)), call))
  ) {
    throw ambiguousPath(path, scope.normalize(path));
  }
  call.throwIfAborted();
}

/** Whether the store answers to a key, or to any key under a prefix. */
async function answers({ adapter }: Scope, key: string, call: Call): Promise<boolean> {
  call.throwIfAborted();
  call.keepAlive();
  if (!key.endsWith('/')) return (await adapter.stat(key, call)) !== undefined;
  const page = await adapter.list(key, { deep: true, namesOnly: true, limit: 1 }, call);
  return page.entries.length > 0 || page.cursor !== undefined;
}

/** A name that the store refuses, or that these credentials may not see, did not come from a listing. */
function noUnlessRetryable(error: unknown): false {
  if (toStorageError(error).retryable) throw error;
  return false;
}

/** A store that tidies names itself, or ignores case, answers to spellings that it does not hold. A listing tells. */
async function isListed({ adapter }: Scope, key: string, call: Call): Promise<boolean> {
  const parent = key.slice(0, key.slice(0, -1).lastIndexOf('/') + 1);
  let cursor: string | undefined;
  do {
    call.throwIfAborted();
    const page = await adapter.list(parent, { deep: false, namesOnly: true, cursor }, call);
    call.keepAlive();
    if (page.entries.some((entry) => entry.key.startsWith(key))) return true;
    if (page.cursor === cursor || page.entries.some((entry) => compareKeys(entry.key, key) > 0)) return false;
    cursor = page.cursor;
  } while (cursor !== undefined);
  return false;
}

/** The path up to and including the first segment that the rules would change: `logs//` for `logs//today.log`. */
function untidyStart(scope: Scope, path: string): string {
  for (let slash = path.indexOf('/'); slash !== -1; slash = path.indexOf('/', slash + 1)) {
    const directory = path.slice(0, slash);
    if (slash === 0 || scope.normalize(directory) !== directory) return `${directory}/`;
  }
  return path;
}
