import { StorageError } from '@larder/file-storage';
import { Random } from '../model/random.ts';
import { violations, visible } from './invariant.ts';
import { makeScenario } from './scenario.ts';

/** Runs each seed's job twice, as a user does after a failure. Gives how many runs succeeded and failed. */
export async function runDirectoryModel({ firstSeed = 1, seeds, makeDisk }) {
  const outcomes = { succeeded: 0, failed: 0 };
  for (let seed = firstSeed; seed < firstSeed + seeds; seed += 1) {
    const scenario = await makeScenario(new Random(seed), makeDisk);
    const { source, target, kind, from, to, options, setUp } = scenario;
    const snapshot = () => ({ source: visible(source.snapshot()), target: visible(target.snapshot()) });
    try {
      for (const run of [1, 2]) {
        const before = snapshot();
        const error = await scenario.run().then(
          () => undefined,
          (reason) => reason,
        );
        const after = snapshot();
        const found = violations(scenario, before, after, !error);
        if (error && (!(error instanceof StorageError) || error.code === 'unknown'))
          found.push('its error has no cause');
        outcomes[error ? 'failed' : 'succeeded'] += 1;
        if (found.length === 0) continue;
        const facts = {
          kind,
          from,
          to,
          options,
          setUp,
          oneStore: source === target,
          error: error?.message,
          before,
          after,
        };
        throw new Error(`Seed ${seed}, run ${run}: ${found.join('; ')}.\n${JSON.stringify(facts)}`);
      }
    } finally {
      for (const store of new Set([source, target])) store.remove();
    }
  }
  return outcomes;
}
