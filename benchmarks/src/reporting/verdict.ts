import { rivalsOf, subjectOf, type Target } from '../jobs/job.ts';
import type { Result } from '../running/measure.ts';

export interface Verdict {
  readonly ratio: number;
  /** The parts of the target that Larder missed. */
  readonly misses: readonly ('time' | 'memory' | 'requests')[];
}

/** Undefined unless both Larder and its rival ran. */
export function judge(target: Target, { scores }: Result): Verdict | undefined {
  const rivalMs = Math.min(...rivalsOf(target).map((rival) => scores[rival]?.ms ?? Infinity));
  const ours = scores[subjectOf(target)];
  if (!ours || rivalMs === Infinity) return undefined;
  const ratio = ours.ms / rivalMs;
  const misses: Verdict['misses'][number][] = [];
  if (ratio > target.ratio) misses.push('time');
  const rivalMb = Math.min(...rivalsOf(target).map((rival) => scores[rival]?.peakMb ?? Infinity));
  if (ours.peakMb >= (target.inLessMemory ? rivalMb : (target.peakMb ?? Infinity))) misses.push('memory');
  if ((ours.requests ?? 0) > (target.requests ?? Infinity)) misses.push('requests');
  return { ratio, misses };
}
