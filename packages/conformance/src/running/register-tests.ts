import type { RunnerOptions } from './options.ts';
import type { PlannedCase } from './plan.ts';
import { runCase } from './run-case.ts';

/** The runner's own limit leaves room for the set-up, the case and the clean-up, which each have the case's. */
const STAGES = 3;

export function registerTests(plan: readonly PlannedCase[], options: RunnerOptions): void {
  const { test, describe, onResult } = options;
  const register = (title: string, planned: PlannedCase): void => {
    const body = async (): Promise<void> => {
      const result = await runCase(planned, options);
      onResult?.(result);
      if (result.status === 'failed') throw result.error;
    };
    test(planned.gap ? `${title} (known gap: ${planned.gap})` : title, body, planned.timeout * STAGES);
  };

  for (const topic of new Set(plan.map((planned) => planned.topic))) {
    const cases = plan.filter((planned) => planned.topic === topic);
    if (describe) {
      describe(topic, () => {
        for (const planned of cases) register(planned.name, planned);
      });
    } else {
      for (const planned of cases) register(`${topic}: ${planned.name}`, planned);
    }
  }
}
