import { inspect, isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { compare } from './compare.ts';
import { DIFFERENCES, differenceOf } from './differences.ts';
import { script } from './scripts.ts';

export function testScripts(store, seeds, length) {
  test.each(seeds)('script %i shows no difference that the guide does not name', async (seed) => {
    const { disagreements, successes } = await compare(store, script(seed, length, store));
    expect(disagreements.filter((step) => !differenceOf(step)).map(summary)).toEqual([]);
    // Two libraries that both fail at everything would also agree.
    expect(successes).toBeGreaterThan(length / 3);
  });
}

/** Keeps the list from naming a difference that is gone. */
export function testExamples(store) {
  test.each(DIFFERENCES.filter(({ on }) => on.includes(store.name)))(
    'differs in $subject',
    async ({ subject, example }) => {
      const { disagreements } = await compare(store, example);
      expect(disagreements).not.toEqual([]);
      expect(disagreements.filter((step) => differenceOf(step)?.subject !== subject).map(summary)).toEqual(
        [],
      );
    },
  );
}

/** A disagreement on one line, with only the stored files that are not the same on both sides. */
function summary({ method, args, theirs, ours }) {
  const apart = (one, other) => ({
    ...one,
    stored: Object.entries(one.stored).filter(([key, file]) => !isDeepStrictEqual(file, other.stored[key])),
  });
  const step = { method, args, theirs: apart(theirs, ours), ours: apart(ours, theirs) };
  return inspect(step, { depth: null, breakLength: Infinity, compact: true });
}
