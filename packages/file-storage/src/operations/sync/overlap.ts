import { hasCode } from '../../basics/errors/classify.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import { isRegularPath } from '../../basics/paths/path-normalizers.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import type { ScopedKey } from '../../runtime/scope.ts';
import { probe } from '../copy/probe.ts';
import { couldBeSame, isSameFile, locate, shareAdapter } from '../copy/same-file.ts';
import { foldPath } from '../copy/spellings.ts';
import type { DirectoryJob } from './directory-job.ts';
import { within } from './directory-job.ts';
import type { PathFilter } from './path-filter.ts';
import { descendantsOf, isListedByDirectory, TreeReader } from './tree-reader.ts';

/** Refuses two directories of which one is in the other, under whatever names and addresses. */
export async function refuseOverlap(job: DirectoryJob): Promise<void> {
  const [source, target] = await Promise.all([locate(job.from), locate(job.to)]);
  if (source.startsWith(target) || target.startsWith(source) || (await overlapUnderOtherNames(job))) {
    throw new StorageError('invalid-argument', 'The two directories are the same, or one holds the other.');
  }
}

/** Two directories are one if a file in the `sampled` one is also in the other. A source with no file has nothing to lose. */
export async function isSameDirectory(
  source: ScopedKey,
  target: ScopedKey,
  { options: { dryRun }, filter, call }: DirectoryJob,
  sampled: ScopedKey = source,
): Promise<boolean> {
  const path = await anyFileIn(sampled, filter, call);
  if (path === undefined) {
    // A new target has no file to look for. It is worth a probe only if its address is spelt like the other.
    const [first, second] = [source, target].map(({ scope, key }) =>
      foldPath(decodeLeniently(scope.hrefOf(key))),
    );
    if (dryRun || sampled === source || first !== second) return false;
    return call.step((step) => probe(within(source, 'file'), within(target, 'file'), step));
  }
  const [first, second] = [within(source, path), within(target, path)];
  return call.step(async (step) => {
    if (couldBeSame(first, second)) return isSameFile(first, second, step, { dryRun });
    // A bind mount gives one directory two unrelated paths. Its files have one etag under both, as hard links do too.
    const [a, b] = await Promise.all([first, second].map(({ scope, key }) => scope.adapter.stat(key, step)));
    return !dryRun && a !== undefined && a.etag === b?.etag && probe(first, second, step);
  });
}

async function overlapUnderOtherNames(job: DirectoryJob): Promise<boolean> {
  const { from, to, kind, call } = job;
  if (from.scope.capabilities.remote !== to.scope.capabilities.remote) return false;
  const areDisks = isListedByDirectory(from) && isListedByDirectory(to);
  // A copy or a sync of a directory onto itself loses nothing, so two stores are not asked about that on every run.
  const mayBeEqual = kind === 'move' || shareAdapter(from, to);
  const candidates: (readonly [source: ScopedKey, target: ScopedKey, sampled: ScopedKey])[] = [
    ...(mayBeEqual ? [[from, to, from] as const] : []),
    ...nestings(from, to),
    ...nestings(to, from).map(([outer, inner, sampled]) => [inner, outer, sampled] as const),
  ];
  for (const [source, target, sampled] of candidates) {
    if (!areDisks && !couldBeSame(within(source, 'file'), within(target, 'file'))) continue;
    const isSame = await isSameDirectory(source, target, job, sampled).catch((error: unknown) => {
      call.throwIfAborted();
      // A candidate is a guess, which may lie where the storage does not reach.
      if (hasCode(error, 'invalid-path', 'permission-denied')) return false;
      throw error;
    });
    if (isSame) return true;
  }
  return false;
}

/**
 * If `inner` is in `outer`, the way down to it is some ending of its own address. For each ending, this gives two
 * directories that would then be one, the first in `outer`'s store and the second in `inner`'s, and which of the
 * job's own directories is among them.
 */
function nestings(outer: ScopedKey, inner: ScopedKey): [ScopedKey, ScopedKey, ScopedKey][] {
  const root = inner.scope.adapter.rootHref.replace(/^[^/]*\/\/[^/]*\/?/, '');
  const segments = (decodeLeniently(root) + inner.key).split('/').slice(0, -1);
  return segments.map((_, index) => {
    const ending = `${segments.slice(index).join('/')}/`;
    return ending.length <= inner.key.length
      ? [outer, { scope: inner.scope, key: inner.key.slice(0, -ending.length) }, outer]
      : [within(outer, ending), inner, inner];
  });
}

function decodeLeniently(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

const samples = new WeakMap<ScopedKey, Promise<string | undefined>>();

function anyFileIn(directory: ScopedKey, filter: PathFilter, call: ActiveCall): Promise<string | undefined> {
  async function find(): Promise<string | undefined> {
    for await (const [path, { isLink }] of descendantsOf(new TreeReader(directory, call, true), { filter })) {
      if (!isLink && isRegularPath(path)) return path;
    }
    return undefined;
  }
  const sample = samples.get(directory) ?? find();
  samples.set(directory, sample);
  return sample;
}
