import { quote } from '@larder/file-storage/adapter';
import type { Case } from '../cases/case.ts';
import { TOPICS } from '../topics/index.ts';
import { badOption, type ConformanceOptions } from './options.ts';

export interface PlannedCase extends Case {
  readonly topic: string;
  /** Why the case is expected to fail. */
  readonly gap: string | undefined;
  readonly timeout: number;
}

export function planRun({ gaps = {}, only, caseTimeout = 120_000 }: ConformanceOptions): PlannedCase[] {
  const all = Object.entries(TOPICS).flatMap(([topic, cases]) =>
    cases.map((each) => ({ ...each, topic, gap: gaps[each.name], timeout: caseTimeout })),
  );

  const unknown = Object.keys(gaps).filter((name) => !all.some((each) => each.name === name));
  if (unknown.length > 0)
    throw badOption(`No case is named ${unknown.map(quote).join(' or ')}. Correct gaps.`);

  const chosen = only ? all.filter(({ topic, name }) => `${topic}: ${name}`.search(only) !== -1) : all;
  if (chosen.length === 0) throw badOption(`No case matches ${quote(String(only))}. Correct only.`);
  return chosen;
}
