import { wrapAdapter } from '@larder/file-storage/adapter';
import { describe, expect, test } from 'vitest';
import { atomicWrite, checksum, compression, encryption, partition, rotateKeys } from '../index.ts';
import { expectBytes, failsWith, KEY, LONG, noise, OTHER_KEY, rig } from '../test/rig.ts';

const oldKey = encryption({ keys: [KEY] });
const newKey = encryption({ keys: [OTHER_KEY] });
const bothKeys = encryption({ keys: [OTHER_KEY, KEY] });
const orPlain = encryption({ keys: [OTHER_KEY], allowUnencrypted: true });
const OPTIONS = { lastModified: 1e12, mimeType: 'a/b', cacheControl: 'no-store', metadata: { owner: 'ada' } };
const unconditional = { capabilities: { writeIfMatch: false, writeIfNotExists: false } };
const quick = compression({ level: 0 });

const STACKS = [
  ['encryption alone', (cipher) => [cipher]],
  ['checksum first', (cipher) => [checksum({ required: true }), quick, cipher]],
  ['checksum last', (cipher) => [quick, cipher, checksum({ required: true })]],
];

describe.each([
  ['with conditions', {}],
  ['without conditions', unconditional],
  ['without ranges', { capabilities: { ranges: false } }],
])('on a store %s', (_name, changes) => {
  describe.each(STACKS)('and %s', (_stack, around) => {
    test.each([
      ['changes the key', oldKey, bothKeys],
      ['switches encryption on', undefined, orPlain],
    ])('it %s, keeps all else, and then has nothing to do', async (_job, before, during) => {
      const { storage, memory, withPlugins } = rig(around(before).filter(Boolean), () => changes);
      const sizes = [0, 5, 65_480, 65_481, 1_200_000];
      const visibilityOf = (size) => (size % 2 ? 'public' : 'private');
      for (const size of sizes) {
        await storage.write(`d/${size}`, noise(size), { ...OPTIONS, visibility: visibilityOf(size) });
      }
      const run = () => rotateKeys(wrapAdapter(memory, changes), { plugins: around(during) });
      const conditional = changes !== unconditional;
      expect(await run()).toEqual({ rewritten: 5, skipped: 0, irregular: [], conditional });
      expect(await run()).toMatchObject({ rewritten: 0, skipped: 5 });
      const after = withPlugins(...around(newKey));
      const { lastModified, ...attributes } = OPTIONS;
      for (const size of sizes) {
        expectBytes(await after.readToBuffer(`d/${size}`), noise(size));
        expect(await after.statFile(`d/${size}`)).toMatchObject({
          ...attributes,
          lastModifiedMs: lastModified,
        });
        expect(await after.visibility(`d/${size}`)).toBe(visibilityOf(size));
      }
    });
  });
});

/** Calls `intercept(number, send)` in place of each request to the store. */
function intercepted(memory, intercept, changes = {}) {
  let count = 0;
  const names = ['stat', 'read', 'write', 'list', 'copy', 'move', 'delete', 'visibility'];
  const methods = names.map((name) => [
    name,
    (...args) => intercept(++count, () => memory[name](...args), name),
  ]);
  return wrapAdapter(memory, { ...Object.fromEntries(methods), ...changes });
}

describe.each([
  ['a short file', 100],
  ['a staged file', LONG],
])('with %s', (_name, size) => {
  const around = (cipher) => [cipher, checksum({ required: true })];
  const bytes = noise(size);

  /** Runs a trial for each step of a rotation, until one finishes before its step comes. */
  async function atEachStep(trial) {
    let step = 1;
    for (; ; step += 1) {
      const made = rig(around(oldKey));
      await made.storage.write('a', bytes, OPTIONS);
      if (!(await trial(step, made))) break;
    }
    expect(step).toBeGreaterThan(5);
  }

  test('a crash after any request loses nothing, and a second run finishes the job', () =>
    atEachStep(async (step, { memory, withPlugins }) => {
      let hasCrashed = false;
      const crashing = intercepted(memory, async (number, send) => {
        if (number < step) return send();
        hasCrashed = true;
        if (number === step) (await send())?.close?.();
        throw new Error('The process has died.');
      });
      await rotateKeys(crashing, { plugins: around(bothKeys) }).catch((error) =>
        expect(error.message).toMatch(/died/),
      );
      expectBytes(await withPlugins(...around(bothKeys)).readToBuffer('a'), bytes);
      await rotateKeys(memory, { plugins: around(bothKeys) });
      const after = withPlugins(...around(newKey));
      expectBytes(await after.readToBuffer('a'), bytes);
      expect((await after.statFile('a')).lastModifiedMs).toBe(OPTIONS.lastModified);
      return hasCrashed;
    }));

  test.each([
    [
      'write',
      (storage) => storage.write('a', 'newer', { lastModified: 2e12 }),
      [{ size: 5, lastModifiedMs: 2e12 }],
    ],
    ['write of nothing', (storage) => storage.write('a', ''), [{ size: 0 }]],
    ['delete', (storage) => storage.deleteFile('a'), []],
  ])("another program's %s before any request stands", (_change, change, files) =>
    atEachStep(async (step, { storage, memory }) => {
      let hasRaced = false;
      const racing = intercepted(memory, async (number, send) => {
        if (number === step) hasRaced = await change(storage).then(() => true);
        return send();
      });
      await rotateKeys(racing, { plugins: around(bothKeys) });
      if (hasRaced) expect(await storage.list('').toArray()).toMatchObject(files);
      return hasRaced;
    }),
  );
});

test('without conditions, it notices a write that lands while it reads the file', async () => {
  const { storage, memory, withPlugins } = rig([oldKey]);
  await storage.write('a', 'old');
  let hasRaced = false;
  const racing = intercepted(
    memory,
    async (_number, send, name) => {
      if (name === 'visibility' && !hasRaced) hasRaced = await storage.write('a', 'newer').then(() => true);
      return send();
    },
    unconditional,
  );
  await rotateKeys(racing, { plugins: [bothKeys] });
  expect(await withPlugins(newKey).readToString('a')).toBe('newer');
});

test('goes on past files that it cannot read, leaves them as they are, and names them', async () => {
  const { storage, raw, memory, withPlugins } = rig([oldKey]);
  await withPlugins(encryption({ keys: [noise(32)] })).write('a', 'lost key');
  await raw.write('b', 'plain');
  await storage.write('c', 'text');
  const error = await rotateKeys(memory, { plugins: [bothKeys], concurrency: 1 }).catch((thrown) => thrown);
  expect(error).toMatchObject({ code: 'integrity', failures: [{ path: 'a' }, { path: 'b' }] });
  expect(await raw.readToString('b')).toBe('plain');
  expect(await withPlugins(newKey).readToString('c')).toBe('text');
});

test('keeps to its directory and to the paths, reports progress, and stops when aborted', async () => {
  const { storage, memory, storedKeys } = rig([oldKey]);
  for (const path of ['a', 'd/a', 'd/b', 'd/c']) await storage.write(path, 'text');
  const options = { plugins: [partition({ by: 'hash' }), bothKeys], directory: 'd', concurrency: 1 };
  const controller = new AbortController();
  const onProgress = (progress) => controller.abort(progress);
  await failsWith(rotateKeys(memory, { ...options, signal: controller.signal, onProgress }), 'aborted');
  expect(controller.signal.reason).toEqual({ path: 'd/a', rewritten: 1, skipped: 0 });
  expect(await rotateKeys(memory, options)).toMatchObject({ rewritten: 2, skipped: 1 });
  expect(await storage.readToString('a')).toBe('text');
  expect(await storedKeys()).toEqual(['a', 'd/a', 'd/b', 'd/c']);
});

test('refuses what cannot work, and says what would', async () => {
  const { storage, memory } = rig([oldKey]);
  await storage.write('a', 'text');
  const notAtomic = wrapAdapter(memory, { capabilities: { atomicWrites: false } });
  await failsWith(rotateKeys(storage, { plugins: [bothKeys] }), 'invalid-config', /storage\.adapter/);
  await failsWith(rotateKeys(memory, { plugins: [checksum()] }), 'invalid-config', /encryption\(\)/);
  await failsWith(rotateKeys(memory, { plugins: [bothKeys], keys: [] }), 'invalid-config', /keys/);
  await failsWith(rotateKeys(notAtomic, { plugins: [bothKeys] }), 'invalid-config', /atomicWrite\(\)/);
  expect(await rotateKeys(notAtomic, { plugins: [atomicWrite(), bothKeys] })).toMatchObject({ rewritten: 1 });
});
