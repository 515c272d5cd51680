import { FileStorage, StorageError } from '@larder/file-storage';
import { wrapAdapter } from '@larder/file-storage/adapter';
import { FOLDS } from '../core/test/bucket.ts';
import { bucketStore } from './stores.ts';

const DIRECTORIES = ['', '', '', 'd/', 'D/', 'd/e/', 'é/', 'e\u0301/', 'x/', 'skip/'];
const NAMES = ['a', 'A', 'b', 'ö', 'o\u0308', 'x', 'skip', 'back\\slash'];
const RESPELLINGS = [
  (path) => path,
  (path) => path.replace(/[abd]/g, (letter) => (path.includes('back') ? letter : letter.toUpperCase())),
  (path) => path.normalize('NFC'),
  (path) => path.normalize('NFD'),
];
const LINK_ENDS = [
  'a',
  'd',
  'missing',
  '../outside',
  '../outside/a',
  '../from/a',
  '../from/d',
  '../to/d',
  '../to/a',
];

/** Sets up two stores, or one, with awkward trees in them, and chooses a job. `makeDisk` gives an empty disk. */
export async function makeScenario(random, makeDisk) {
  const makeStore = async () =>
    random.oneIn(2) ? makeDisk() : bucketStore(random.pick(Object.values(FOLDS)), random.oneIn(2));
  const source = await makeStore();
  const target = random.oneIn(2) ? source : await makeStore();
  const from = 'from/';
  const to =
    source === target && random.oneIn(4) ? random.pick(['from/', 'FROM/', 'FROM/d/', 'from/d/', '']) : 'to/';

  const paths = [];
  const plant = (store, top, most) => {
    for (let count = random.below(most); count > 0; count -= 1) {
      const isTwin = paths.length > 0 && random.oneIn(3);
      const path = isTwin
        ? random.pick(RESPELLINGS)(random.pick(paths))
        : random.pick(DIRECTORIES) + random.pick(NAMES);
      paths.push(path);
      store.put(top + path, `text ${paths.length}`.padEnd(10));
    }
  };
  plant(source, from, 10);
  plant(target, 'to/', 6);
  for (const store of new Set([source, target])) plant(store, 'outside/', 5);
  for (const [store, top] of [
    [source, from],
    [target, 'to/'],
  ]) {
    while (random.oneIn(3)) store.link(top + random.pick(['a', 'd', 'l', 'x']), random.pick(LINK_ENDS));
    if (random.oneIn(8)) store.close(top + random.pick(['d', 'x']));
  }

  const kind = random.pick(['copy', 'move', 'move', 'sync', 'sync']);
  const options = { concurrency: random.pick([1, 8]) };
  if (kind === 'sync' && !random.oneIn(4)) options.delete = true;
  if (random.oneIn(4)) options.exclude = 'skip';
  if (random.oneIn(6)) options.compare = 'contents';
  if (random.oneIn(8)) options.maxDelete = random.below(3);
  if (random.oneIn(10)) options.dryRun = true;

  const failAt = random.oneIn(4) ? random.below(25) : undefined;
  const plugins = failAt === undefined ? [] : [failingAt(failAt, random.oneIn(2))];
  const storage = new FileStorage(source.open('', 'first'), { plugins });
  // The target is reached through the same storage, or under another address, which may be rooted at the target.
  const prefix = random.pick(['', to]);
  const isShared = source === target && prefix === '' && random.oneIn(2);
  const into = isShared ? storage : new FileStorage(target.open(prefix, 'second'), { plugins });
  const run = () => storage[`${kind}Directory`](from, to.slice(prefix.length), { ...options, into });
  return { source, target, from, to, kind, options, run, setUp: { prefix, isShared, failAt } };
}

/** Fails one call of the adapter's, before it acts or after. */
function failingAt(number, actsFirst) {
  let calls = 0;
  return (inner) => {
    const failing =
      (name) =>
      async (...args) => {
        if (calls++ !== number) return inner[name](...args);
        if (actsFirst) (await inner[name](...args))?.close?.();
        throw new StorageError('unavailable', 'An injected failure.');
      };
    const names = ['write', 'read', 'stat', 'list', 'copy', 'delete', 'move'].filter((name) => inner[name]);
    return wrapAdapter(inner, Object.fromEntries(names.map((name) => [name, failing(name)])));
  };
}
