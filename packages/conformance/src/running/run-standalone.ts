import type { StandaloneOptions } from './options.ts';
import type { PlannedCase } from './plan.ts';
import { type CaseResult, type ConformanceReport, toReport } from './report.ts';
import { CleanUpFailed, runCase } from './run-case.ts';

export async function runStandalone(
  plan: readonly PlannedCase[],
  options: StandaloneOptions,
): Promise<ConformanceReport> {
  const { signal, onResult } = options;
  const results: CaseResult[] = [];
  for (const planned of plan) {
    if (signal?.aborted) return toReport(results, true);
    const result = await runCase(planned, options, signal);
    // A case that was cut short says nothing about the store, but files that it left behind must be reported.
    const isCutShort = signal?.aborted && result.error !== undefined;
    if (isCutShort && !(result.error instanceof CleanUpFailed)) return toReport(results, true);
    results.push(result);
    onResult?.(result);
  }
  return toReport(results, false);
}
