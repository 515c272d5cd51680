import { setImmediate } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { SharedRequest } from './shared-request.ts';

/** A call that joins the request. What it would send itself answers with its name. */
function caller(shared, name) {
  const controller = new AbortController();
  const { signal } = controller;
  const send = vi.fn(() => setImmediate(name, { signal }));
  const answer = shared.join({ signal, throwIfAborted: () => signal.throwIfAborted() }, send);
  return { send, answer, abort: () => controller.abort() };
}

test('calls at one time share a request, and a later call sends its own', async () => {
  const shared = new SharedRequest();
  const [first, second] = [caller(shared, 'first'), caller(shared, 'second')];
  expect([await first.answer, await second.answer]).toEqual(['first', 'first']);
  expect(second.send).not.toHaveBeenCalled();
  expect(await caller(shared, 'later').answer).toBe('later');
});

test.each([
  ['sent the request', 0, 'b'],
  ['joined it', 1, 'a'],
])('cancelling a call that %s fails no other', async (_, index, answer) => {
  const shared = new SharedRequest();
  const callers = ['a', 'b', 'c'].map((name) => caller(shared, name));
  const [cancelled] = callers.splice(index, 1);
  cancelled.abort();
  await expect(cancelled.answer).rejects.toMatchObject({ name: 'AbortError' });
  expect(await Promise.all(callers.map((each) => each.answer))).toEqual([answer, answer]);
});

test("the store's refusal reaches every call", async () => {
  const shared = new SharedRequest();
  const call = { signal: new AbortController().signal, throwIfAborted() {} };
  const send = vi.fn(() => Promise.reject(new Error('No.')));
  const outcomes = await Promise.allSettled([shared.join(call, send), shared.join(call, send)]);
  expect(outcomes.map(({ reason }) => reason.message)).toEqual(['No.', 'No.']);
  expect(send).toHaveBeenCalledOnce();
});
