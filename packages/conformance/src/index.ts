/**
 * The suite that every Larder adapter must pass.
 *
 * @module
 */
export { runConformance } from './run-conformance.ts';
export type { ConformanceOptions, Harness, RunnerOptions, StandaloneOptions } from './running/options.ts';
export type { CaseResult, CaseStatus, ConformanceReport } from './running/report.ts';
