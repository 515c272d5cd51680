import { expect, test } from 'vitest';
import { silence, stallAt } from '../network/index.ts';
import { REPEATABLE } from './operations.ts';
import { outcomeOf } from './outcome.ts';
import type { SetUp } from './rig.ts';
import { carriesPart } from './rules.ts';
import { arrange, trial, trialEachRequest } from './trial.ts';

// A healthy request may outlast these on a busy machine, so no test here depends on one that does not.
const LIMITS = [{ stallTimeout: 100 }, { timeout: 100, stallTimeout: 2000 }];

export function silentServer(setUp: SetUp): void {
  for (const [name, operation] of Object.entries(REPEATABLE)) {
    test(`${name} times out`, async () => {
      const rig = await setUp();
      for (const options of LIMITS) {
        await trial(rig, operation(rig.chunkSize), { rule: silence, options, endings: ['timeout'] });
      }
    });

    test(`an abort ends each request of ${name}`, async () => {
      const rig = await setUp();
      await trialEachRequest(rig, operation(rig.chunkSize), (nth) => {
        const controller = new AbortController();
        return {
          options: { signal: controller.signal },
          rule({ index }) {
            if (index !== nth) return undefined;
            controller.abort();
            return silence();
          },
          // A call that has committed may still report that.
          endings: nth === 0 ? ['aborted'] : ['aborted', 'success'],
        };
      });
    });
  }

  for (const name of ['a read', 'a listing'] as const) {
    test(`${name} times out when the reply stalls after its headers`, async () => {
      const rig = await setUp();
      for (const options of LIMITS) {
        await trial(rig, REPEATABLE[name](), { rule: () => stallAt(0), options, endings: ['timeout'] });
      }
    });
  }

  test('a chunked write times out when the server falls silent midway, clean-up included', async () => {
    const rig = await setUp();
    const { before, run } = REPEATABLE['a chunked write'](rig.chunkSize);
    const files = await arrange(rig.direct, before);
    let silent = false;
    rig.relay.intercept((request) => {
      silent ||= carriesPart(request, rig.chunkSize);
      return silent ? silence() : undefined;
    });
    const { error } = await outcomeOf(run(rig.storage, { stallTimeout: 300 }, files));
    expect(error).toMatchObject({ code: 'timeout', retryable: true });
    expect(await rig.direct.readToString('file')).toBe(before.file);
    await rig.expectQuiet();
  });
}
