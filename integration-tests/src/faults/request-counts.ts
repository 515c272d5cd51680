import { expect, test } from 'vitest';
import { REPEATABLE } from './operations.ts';
import type { SetUp } from './rig.ts';
import { trial } from './trial.ts';

export function requestCounts(setUp: SetUp): void {
  for (const name of ['a small write', 'a read', 'a stat'] as const) {
    test(`${name} is one request`, async () => {
      const rig = await setUp();
      await trial(rig, REPEATABLE[name](), { rule: () => undefined, endings: ['success'] });
      expect(rig.relay.requests.length, rig.transcript()).toBe(1);
    });
  }

  test('a call whose signal has fired sends nothing', async () => {
    const rig = await setUp();
    const options = { signal: AbortSignal.abort() };
    for (const operation of Object.values(REPEATABLE)) {
      await trial(rig, operation(rig.chunkSize), { rule: () => undefined, options, endings: ['aborted'] });
      expect(rig.relay.requests.length, rig.transcript()).toBe(0);
    }
  });
}
