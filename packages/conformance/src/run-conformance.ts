import type { StorageAdapter } from '@larder/file-storage/adapter';
import { checkOptions, type RunnerOptions, type StandaloneOptions } from './running/options.ts';
import { planRun } from './running/plan.ts';
import { registerTests } from './running/register-tests.ts';
import type { ConformanceReport } from './running/report.ts';
import { runStandalone } from './running/run-standalone.ts';

/**
 * Registers each case as a test of vitest, `node:test` or `bun test`.
 *
 * A case works in a new directory, `larder-check-<random>`, and deletes it afterwards. Nothing outside it is changed.
 */
export function runConformance<Adapter extends StorageAdapter>(options: RunnerOptions<Adapter>): void;
/** Runs the cases in turn, with no test runner. A case that fails is in the report, and does not reject the call. */
export function runConformance<Adapter extends StorageAdapter>(
  options: StandaloneOptions<Adapter>,
): Promise<ConformanceReport>;
export function runConformance(
  options: RunnerOptions | StandaloneOptions,
): Promise<ConformanceReport> | undefined {
  checkOptions(options);
  const plan = planRun(options);
  if (!options.test) return runStandalone(plan, options);
  registerTests(plan, options);
  return undefined;
}
