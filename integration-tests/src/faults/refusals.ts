import { expect, test } from 'vitest';
import { answer, dropConnection } from '../network/index.ts';
import { CONDITIONAL, type Operations, REPEATABLE } from './operations.ts';
import { outcomeOf } from './outcome.ts';
import type { SetUp } from './rig.ts';
import { carriesPart, forEver, once } from './rules.ts';
import { arrange, trialEachRequest } from './trial.ts';

// Every provider's SDK retries 500 and 503. They differ on the others.
const REFUSALS = [
  { name: '429', fault: answer(429), retried: false },
  { name: '500', fault: answer(500), retried: true },
  { name: '503', fault: answer(503), retried: true },
  { name: 'a reset', fault: dropConnection(), retried: false },
];

const OPERATIONS: Operations = { ...REPEATABLE, 'a write with ifMatch': CONDITIONAL['a write with ifMatch'] };

export function refusals(setUp: SetUp): void {
  for (const { name: refusal, fault, retried } of REFUSALS) {
    for (const [name, operation] of Object.entries(OPERATIONS)) {
      test(`${refusal} once, on each request of ${name}`, async () => {
        const rig = await setUp();
        await trialEachRequest(rig, operation(rig.chunkSize), (nth) => ({
          rule: once(nth, fault),
          endings: retried && name in REPEATABLE ? ['success'] : ['success', 'unavailable'],
        }));
      });

      test(`${refusal} for ever, on each request of ${name}`, async () => {
        const rig = await setUp();
        // An adapter may do without a request that only asks a question.
        await trialEachRequest(rig, operation(rig.chunkSize), (nth) => ({
          rule: forEver(nth, fault),
          endings: ['success', 'unavailable'],
        }));
      });
    }
  }

  test('a write whose clean-up is refused too says that parts remain', async () => {
    const rig = await setUp();
    const { before, run } = REPEATABLE['a chunked write'](rig.chunkSize);
    const files = await arrange(rig.direct, before);
    let down = false;
    rig.relay.intercept((request) => {
      down ||= carriesPart(request, rig.chunkSize);
      return down ? answer(503) : undefined;
    });
    const { error } = await outcomeOf(run(rig.storage, {}, files));
    expect(error).toMatchObject({ code: 'unavailable', retryable: true });
    expect(error?.message).toMatch((await rig.countOpenUploads()) > 0 ? /may remain/ : /503/);
    expect(await rig.direct.readToString('file')).toBe(before.file);
    await rig.expectQuiet();
  });
}
