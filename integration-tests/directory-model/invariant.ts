import { isDeepStrictEqual } from 'node:util';

/**
 * After any job, whether it succeeds or fails, every content that the user did not ask to delete or replace still
 * exists, and nothing outside the named directories has changed. A job that succeeds has also done its work.
 * Gives the ways in which a run broke that.
 */
export function violations(scenario, before, after, succeeded) {
  const { source, target, from, to, kind, options } = scenario;
  const found = [];
  const expectThat = (holds, message) => holds || found.push(message);
  const isSelf = source === target && source.fold(from) === source.fold(to);
  const [outer, inner] = [source.fold(from), source.fold(to)].sort();
  if (options.dryRun || (source === target && inner.startsWith(outer))) {
    const texts = (snapshots) =>
      Object.values({ ...snapshots.source }).concat(Object.values(snapshots.target));
    const [old, current] = [before, after].map((snapshots) =>
      texts(snapshots).map((text) => JSON.stringify(text)),
    );
    // An overlap can go unnoticed only where the job has no file to work on in the inner directory.
    const isHarmless =
      !options.dryRun &&
      (isSelf ||
        !Object.keys(before.source).some((path) => under(source, inner, path) && !/\\|skip/.test(path)));
    if (isHarmless)
      return old
        .filter((text) => !current.includes(text) && !text.startsWith('{'))
        .map((text) => `lost ${text}`);
    return isDeepStrictEqual(before, after) ? [] : ['it changed what it should have left alone'];
  }

  for (const [side, store] of [
    ['source', source],
    ['target', target],
  ]) {
    const isNamed = (path) =>
      (store === source && under(store, from, path)) || (store === target && under(store, to, path));
    const outside = (snapshot) =>
      Object.entries(snapshot)
        .filter(([path]) => !isNamed(path))
        .sort();
    expectThat(
      isDeepStrictEqual(outside(before[side]), outside(after[side])),
      `it changed the ${side}'s outside`,
    );
  }

  const sources = inside(source, from, before.source);
  const [left, targets] = [inside(source, from, after.source), inside(target, to, after.target)];
  const targetAt = (path) => targets.find(([name]) => target.fold(name) === target.fold(path))?.[1];
  const isExcluded = (path) => options.exclude !== undefined && path.split('/').includes(options.exclude);

  for (const [path, text] of sources) {
    const stays = left.some((entry) => isDeepStrictEqual(entry, [path, text]));
    if (kind !== 'move' || isExcluded(path)) expectThat(stays, `it changed the source ${path}`);
    if (text.link) continue;
    const arrived = targetAt(path) === text;
    expectThat(stays || arrived, `it lost the source ${path}`);
    if (succeeded && !isExcluded(path) && !path.includes('\\')) {
      expectThat(arrived, `it succeeded without ${path}`);
      expectThat(kind !== 'move' || !stays, `it succeeded and left ${path}`);
    }
  }

  let deleted = 0;
  for (const [path, text] of inside(target, to, before.target)) {
    if (text.link || targetAt(path) === text) continue;
    // A file that is spelt otherwise may be one that an earlier run of this move has put there.
    const spell = kind === 'move' && target.showsSpellings ? (name) => name : target.fold;
    const isReplaced = sources.some(([name, { link }]) =>
      link ? target.fold(name) === target.fold(path) : spell(name) === spell(path),
    );
    if (!isReplaced) deleted += 1;
    expectThat((isReplaced || options.delete) && !isExcluded(path), `it lost the target's ${path}`);
  }
  expectThat(deleted <= (options.maxDelete ?? Infinity), 'it deleted more than maxDelete');
  return found;
}

function under(store, directory, path) {
  return store.fold(path).startsWith(store.fold(directory));
}

function inside(store, directory, snapshot) {
  return Object.entries(snapshot)
    .filter(([path]) => under(store, directory, path))
    .map(([path, text]) => [path.slice(directory.length), text]);
}

/** An injected failure can leave a probe behind, which no listing shows. */
export function visible(snapshot) {
  return Object.fromEntries(Object.entries(snapshot).filter(([path]) => !path.includes('.larder-probe')));
}
