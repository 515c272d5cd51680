import { test } from 'vitest';
import { cutAt, dropConnection, loseReply } from '../network/index.ts';
import { CONDITIONAL, NEW, type Operations, REPEATABLE } from './operations.ts';
import type { SetUp } from './rig.ts';
import { once } from './rules.ts';
import { trial, trialEachRequest } from './trial.ts';

const LOSSES = {
  'a reply that never comes': loseReply(),
  'a 503 in place of the reply': loseReply({ reply: { status: 503 } }),
  'a reply that breaks off': cutAt(10),
};

const OPERATIONS: Operations = { ...REPEATABLE, ...CONDITIONAL };
const RIVAL = "a rival's contents";

export function lostReplies(setUp: SetUp): void {
  // Nobody else writes here, so a conflict or a missing file would be the call's own doing.
  for (const [loss, fault] of Object.entries(LOSSES)) {
    for (const [name, operation] of Object.entries(OPERATIONS)) {
      test(`${loss}, on each request of ${name}`, async () => {
        const rig = await setUp();
        await trialEachRequest(rig, operation(rig.chunkSize), (nth) => ({
          rule: once(nth, fault),
          endings: ['success', 'unavailable'],
        }));
      });
    }
  }

  for (const name of ['a write with ifNotExists', 'a write with ifMatch'] as const) {
    const conflict = name === 'a write with ifMatch' ? 'precondition-failed' : 'already-exists';

    test(`${name} that won is no conflict, though a rival then replaces the file`, async () => {
      const write = CONDITIONAL[name]();
      const run: typeof write.run = async (...args) => void (await write.run(...args));
      await trial(
        await setUp(),
        { ...write, run, after: { file: RIVAL } },
        {
          rule: (request, place) =>
            once(0, loseReply({ meanwhile: () => place.write('file', RIVAL) }))(request),
          endings: ['success', 'unavailable'],
        },
      );
    });

    for (const [bytes, rival] of Object.entries({ other: RIVAL, 'the same': NEW })) {
      test(`${name} that never arrived is no success, when a rival writes ${bytes} bytes`, async () => {
        await trial(
          await setUp(),
          { ...CONDITIONAL[name](), between: [{ file: rival }] },
          {
            async rule({ index }, place) {
              if (index > 0) return undefined;
              await place.write('file', rival);
              return dropConnection();
            },
            endings: [conflict, 'unavailable'],
          },
        );
      });
    }
  }
}
