import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { answer } from '../network/index.ts';
import { REPEATABLE } from './operations.ts';
import { outcomeOf } from './outcome.ts';
import type { SetUp } from './rig.ts';
import { trial } from './trial.ts';

export function access(setUp: SetUp): void {
  for (const [name, operation] of Object.entries(REPEATABLE)) {
    test(`403 denies ${name}`, async () => {
      const rig = await setUp();
      const error = await trial(rig, operation(rig.chunkSize), {
        rule: () => answer(403),
        endings: ['permission-denied'],
      });
      expect(error?.retryable).toBe(false);
    });

    test(`a stopped server is unavailable to ${name}`, async () => {
      const rig = await setUp();
      await rig.relay.stop();
      const error = await trial(rig, operation(rig.chunkSize), {
        rule: () => undefined,
        endings: ['unavailable'],
      });
      expect(error).toMatchObject({ retryable: true, cause: expect.anything() });
    });
  }

  test('only a 404 means that a file is missing', async () => {
    const { storage, relay } = await setUp();
    const questions = [
      () => storage.fileExists('file'),
      () => storage.directoryExists('file'),
      () => storage.get('file'),
    ];
    expect(await Promise.all(questions.map((ask) => ask()))).toEqual([false, false, null]);
    await expect(storage.read('file')).rejects.toMatchObject({ code: 'not-found' });

    for (const [status, code] of [
      [403, 'permission-denied'],
      [500, 'unavailable'],
    ] as const) {
      relay.intercept(() => answer(status));
      for (const ask of questions) await expect(ask()).rejects.toMatchObject({ code });
    }
  });

  // A stat is left out: the 404 to a HEAD has no body that could say what is missing.
  for (const name of ['a small write', 'a chunked write', 'a read', 'a listing'] as const) {
    test(`a missing bucket is invalid-config to ${name}`, async () => {
      const rig = await setUp({ bucket: `missing-${randomUUID()}` });
      const { error } = await outcomeOf(REPEATABLE[name](rig.chunkSize).run(rig.storage, {}, {}));
      expect(error?.code, `${error?.message}\n${rig.transcript()}`).toBe('invalid-config');
      await rig.expectQuiet();
    });
  }
}
