import { expect, test } from 'vitest';
import { itemsOf } from './items-of.ts';

test('calls of next that overlap are answered in order, across empty pages', async () => {
  const items = itemsOf(async function* () {
    yield* [[1, 2, 3], [], [4, 5]];
  });
  await items.next();
  const results = await Promise.all(Array.from({ length: 5 }, () => items.next()));
  expect(results.map(({ value }) => value)).toEqual([2, 3, 4, 5, undefined]);
});

test('leaving early closes the pages, and gives no more items', async () => {
  let isClosed = false;
  const items = itemsOf(async function* () {
    try {
      yield [1, 2, 3];
    } finally {
      isClosed = true;
    }
  });
  for await (const item of items) if (item === 2) break;
  expect([isClosed, await items.next()]).toEqual([true, { done: true, value: undefined }]);
});
