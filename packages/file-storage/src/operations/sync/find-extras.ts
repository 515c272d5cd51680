import { isDirectoryKey } from '../../basics/paths/keys.ts';
import { isRegularKey } from '../../basics/paths/path-normalizers.ts';
import { foldPath } from '../copy/spellings.ts';
import type { DirectoryJob } from './directory-job.ts';
import { ignoresCase, isPresent, within } from './directory-job.ts';
import type { TreeEntry } from './tree-reader.ts';
import { pairsOf, TreeReader } from './tree-reader.ts';

/** Something in a sync's target, and the path that it would have in the source. The two may be spelt differently. */
export interface Extra {
  readonly path: string;
  readonly sourcePath: string;
  readonly isLink?: boolean;
}

/** The names in one directory that are on one side only, and that some store would take for one name. */
interface Unmatched {
  readonly sources: TreeEntry[];
  readonly targets: TreeEntry[];
}

const NOT_DELETED = 'It was not deleted from the target, because the path rules cannot name it.';

/** Finds what the target's listing has and the source's lacks. A directory comes after its contents. */
export function findExtras(job: DirectoryJob): AsyncGenerator<Extra, void> {
  return extrasBelow(job, { path: '', sourcePath: '' });
}

function extrasBelow(job: DirectoryJob, top: Extra): AsyncGenerator<Extra, void> {
  const sources = new TreeReader(within(job.from, top.sourcePath), job.call, true);
  const targets = new TreeReader(within(job.to, top.path), job.call, true);

  async function* extrasIn(directory: string): AsyncGenerator<Extra, void> {
    const parent = child(top, directory);
    const unmatched = new Map<string, Unmatched>();
    const omitted = new Set<string>();
    const pairs = pairsOf(
      sources.entriesOf(directory, (name) => omitted.add(name)),
      targets.entriesOf(directory),
    );
    for await (const { name, source, target } of pairs) {
      if (source && target) {
        if (areDirectories(source, target) && !(await isExcluded(job, child(parent, name))))
          yield* extrasIn(directory + name);
        continue;
      }
      const folded = foldPath(name);
      const group = unmatched.get(folded) ?? { sources: [], targets: [] };
      unmatched.set(folded, group);
      if (source) group.sources.push(source);
      else if (target && !omitted.has(name.replace(/\/$/, ''))) group.targets.push(target);
    }
    for (const group of unmatched.values()) yield* extrasAmong(job, parent, group);
  }
  return extrasIn('');
}

/** If the target finds a source's name that it does not list, it holds that file or directory under another spelling. */
async function* extrasAmong(
  job: DirectoryJob,
  parent: Extra,
  { sources, targets }: Unmatched,
): AsyncGenerator<Extra, void> {
  const [target] = targets;
  if (!target) return;
  for (const source of sources) {
    if (!isRegularKey(source.name) || !(await isPresent(within(job.to, parent.path + source.name), job.call)))
      continue;
    const respelt = { path: parent.path + target.name, sourcePath: parent.sourcePath + source.name };
    const isUnambiguous = sources.length === 1 && targets.length === 1;
    if (isUnambiguous && areDirectories(source, target) && !(await isExcluded(job, respelt)))
      yield* extrasBelow(job, respelt);
    return;
  }
  for (const entry of targets) {
    const reader = new TreeReader(within(job.to, parent.path + entry.name), job.call, true);
    yield* everythingAt(job, child(parent, entry.name), entry, reader, '');
  }
}

/** Returns whether it has given all that is there. A directory stays if anything in it does. */
async function* everythingAt(
  job: DirectoryJob,
  extra: Extra,
  { listed: { isLink } }: TreeEntry,
  reader: TreeReader,
  pathInReader: string,
): AsyncGenerator<Extra, boolean> {
  if (await isExcluded(job, extra)) return false;
  let isWanted = job.filter.includes(extra.path);
  if (isDirectoryKey(extra.path) && !isLink) {
    let isCleared = true;
    for await (const entry of reader.entriesOf(pathInReader)) {
      isWanted = true;
      if (!(yield* everythingAt(job, child(extra, entry.name), entry, reader, pathInReader + entry.name)))
        isCleared = false;
    }
    isWanted &&= isCleared;
  }
  if (!isWanted) return false;
  const isRegular = isRegularKey(extra.path);
  if (isRegular) yield { ...extra, isLink };
  else if (!isDirectoryKey(extra.path)) job.progress.warnOfTarget(job.to, extra.path, NOT_DELETED);
  return isRegular;
}

async function isExcluded({ to, filter, call }: DirectoryJob, { path, sourcePath }: Extra): Promise<boolean> {
  if (filter.excludes(path) || (sourcePath !== path && filter.excludes(sourcePath))) return true;
  return filter.excludesInAnyCase(path) && ignoresCase(to, path, call);
}

function areDirectories(source: TreeEntry, target: TreeEntry): boolean {
  return isDirectoryKey(source.name) && !source.listed.isLink && !target.listed.isLink;
}

function child({ path, sourcePath }: Extra, name: string): Extra {
  return { path: path + name, sourcePath: sourcePath + name };
}
