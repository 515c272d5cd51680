import { randomBytes } from 'node:crypto';
import { types } from 'node:util';
import { FileStorage } from '@larder/file-storage';
import { describeCause, type StorageAdapter } from '@larder/file-storage/adapter';
import type { Context } from '../cases/case.ts';
import { checkRefusal, FEATURES } from '../cases/features.ts';
import type { ConformanceOptions } from './options.ts';
import type { PlannedCase } from './plan.ts';
import type { CaseResult } from './report.ts';
import { withinTime } from './time-limit.ts';

type Outcome = Pick<CaseResult, 'status' | 'reason' | 'error'>;

export class CleanUpFailed extends Error {
  constructor(scope: string, cause: unknown, outcome: Outcome) {
    const before = outcome.status === 'failed' ? `${outcome.reason}\n` : '';
    super(`${before}The clean-up failed, so "${scope}" may be left in the store: ${describeCause(cause)}`, {
      cause,
    });
  }
}

/** Runs one case in a directory of its own. It never rejects. */
export async function runCase(
  planned: PlannedCase,
  options: ConformanceOptions,
  signal?: AbortSignal,
): Promise<CaseResult> {
  const start = performance.now();
  const outcome = await withAdapter(planned, options, signal).catch(failure);
  return { topic: planned.topic, name: planned.name, ...outcome, durationMs: performance.now() - start };
}

async function withAdapter(
  planned: PlannedCase,
  options: ConformanceOptions,
  userSignal: AbortSignal | undefined,
): Promise<Outcome> {
  const adapter: StorageAdapter = await withinTime(planned.timeout, userSignal, async () => options.create());
  try {
    const root = new FileStorage(adapter, { plugins: options.plugins });
    const scope = `larder-check-${randomBytes(8).toString('hex')}`;
    const outcome = await withinTime(planned.timeout, userSignal, (signal) =>
      judge(planned, { storage: root.scope(scope), root, adapter, scope, signal }),
    ).catch(failure);

    return await root.deleteDirectory(scope, { timeout: planned.timeout }).then(
      () => outcome,
      (cause: unknown) => failure(new CleanUpFailed(scope, cause, outcome)),
    );
  } finally {
    await options.destroy?.(adapter);
  }
}

async function judge({ needs = [], gap, run }: PlannedCase, context: Context): Promise<Outcome> {
  const { storage } = context;
  const missing = needs.map((name) => FEATURES[name]).find((each) => !each.isDeclared(storage.capabilities));
  if (missing) {
    await checkRefusal(missing, storage);
    return { status: 'unsupported', reason: missing.label };
  }

  try {
    await run(context);
  } catch (error) {
    return gap ? { status: 'gap', reason: gap, error } : failure(error);
  }
  return gap
    ? failure(new Error('The case passes, so it is no gap. Take it out of gaps.'))
    : { status: 'passed' };
}

function failure(error: unknown): Outcome {
  return {
    status: 'failed',
    reason: types.isNativeError(error) ? error.message : describeCause(error),
    error,
  };
}
