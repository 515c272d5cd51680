import { readFile } from 'node:fs/promises';
import * as larder from '@larder/compat/flydrive';
import fc from 'fast-check';
import * as flydrive from 'flydrive';
import { expect, test } from 'vitest';
import { compareScripts, onEachStore } from './test/comparison.ts';
import { DIFFERENCES, KEY_DIFFERENCES } from './test/differences.ts';
import { outcomeOf } from './test/disks.ts';

onEachStore((store, open) => {
  compareScripts(open, [1], 150);

  const differences = DIFFERENCES.filter(({ only = store }) => only === store);
  test.each(differences)('$subject is as the list of differences says', async ({ run, ...outcomes }) => {
    const [theirs, ours] = await Promise.all(
      Object.values(await open()).map(async (disk) => {
        await disk.put('a.txt', 'hello');
        return outcomeOf(() => run(disk));
      }),
    );
    expect([theirs, ours]).toEqual(outcomes[store] ?? [theirs, theirs]);
  });
});

const normalized = (key) =>
  Promise.all(
    [flydrive, larder].map(({ KeyNormalizer }) => outcomeOf(() => new KeyNormalizer().normalize(key))),
  );

test('keys are normalised alike, apart from the listed differences', async () => {
  const unit = fc.constantFrom(...'aaZZ99..//\\ -_!', '..', '...', '\t', '$');
  const keys = fc.sample(fc.string({ unit, maxLength: 8 }), { seed: 1, numRuns: 3000 });
  for (const key of keys.filter((key) => !KEY_DIFFERENCES.some(({ pattern }) => pattern.test(key)))) {
    const [theirs, ours] = await normalized(key);
    expect(ours, JSON.stringify(key)).toBe(theirs);
  }
});

test.each(KEY_DIFFERENCES)('a key differs: $subject', async ({ pattern, example: [key, ...outcomes] }) => {
  expect(key).toMatch(pattern);
  expect(await normalized(key)).toEqual(outcomes);
});

test('every export, error class and method of Flydrive is there', () => {
  const membersOf = ({ errors, ...classes }) => [
    ...Object.keys(errors),
    ...Object.entries(classes).flatMap(([name, { prototype }]) =>
      Object.getOwnPropertyNames(prototype).map((member) => `${name}.${member}`),
    ),
  ];
  expect(membersOf(larder)).toEqual(expect.arrayContaining(membersOf(flydrive)));
});

test('the migration guide names every difference', async () => {
  const guide = await readFile(new URL('../../../docs-site/migrating/flydrive.md', import.meta.url), 'utf8');
  for (const { subject } of [...DIFFERENCES, ...KEY_DIFFERENCES]) expect(guide).toContain(`| ${subject} |`);
});
