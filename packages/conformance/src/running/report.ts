/**
 * - `passed`: the adapter behaved as it must.
 * - `unsupported`: it does not declare a capability that the case needs, and the call was duly refused.
 * - `gap`: the case failed, as `gaps` said it would.
 * - `failed`: anything else, such as a gap that passed or a clean-up that failed.
 */
export type CaseStatus = 'passed' | 'unsupported' | 'gap' | 'failed';

export interface CaseResult {
  readonly topic: string;
  /** Unique in the suite, and the key in `gaps`. */
  readonly name: string;
  readonly status: CaseStatus;
  /** What the store lacks, the gap's reason, or what went wrong. Absent for a pass. */
  readonly reason?: string;
  /** What a failed case or a gap threw. */
  readonly error?: unknown;
  readonly durationMs: number;
}

export interface ConformanceReport {
  /** Every case ran, and none failed. */
  readonly ok: boolean;
  readonly aborted: boolean;
  readonly counts: Readonly<Record<CaseStatus, number>>;
  readonly results: readonly CaseResult[];
}

export function toReport(results: readonly CaseResult[], aborted: boolean): ConformanceReport {
  const counts = { passed: 0, unsupported: 0, gap: 0, failed: 0 };
  for (const { status } of results) counts[status] += 1;
  return { ok: !aborted && counts.failed === 0, aborted, counts, results };
}
