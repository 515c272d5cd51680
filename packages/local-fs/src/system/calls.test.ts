import fs from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { lstat, stat } from './calls.ts';

test('a lone call goes at once, and those behind it go together', async () => {
  const sent = vi.spyOn(fs, 'stat');
  onTestFinished(() => sent.mockRestore());
  const calls = [stat('.'), stat('.'), stat('.')];
  expect(sent).toHaveBeenCalledTimes(1);
  await new Promise((resolve) => setImmediate(resolve));
  expect(sent).toHaveBeenCalledTimes(3);
  expect((await Promise.all(calls)).every((stats) => stats.isDirectory())).toBe(true);
});

test('a call that Node refuses rejects alone, sent at once or later', async () => {
  const outcomes = await Promise.allSettled([lstat('\0'), lstat('.'), lstat('\0'), lstat('.')]);
  expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'fulfilled', 'rejected', 'fulfilled']);
});

test("a user's fake timers do not hold calls back", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  expect(await Promise.all([stat('.'), stat('.')])).toHaveLength(2);
});
