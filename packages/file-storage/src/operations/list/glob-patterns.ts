import { type Rule, rule } from '../../basics/option-rules.ts';

/** The most that picomatch takes. */
const LONGEST = 65_536;
/** The time to compile a pattern grows much faster than its number of wildcards and brackets. */
const MOST_OPERATORS = 256;

export const PATTERNS: Rule = rule(
  `a pattern or an array of patterns, each with at most ${LONGEST} characters and ${MOST_OPERATORS} wildcards and brackets`,
  (value) => {
    const patterns: unknown[] = [value].flat();
    return patterns.length > 0 && patterns.every(isPattern);
  },
);

export function isPattern(value: unknown): boolean {
  if (typeof value !== 'string' || value === '' || value.length > LONGEST) return false;
  return (value.match(/[*([{]/g)?.length ?? 0) <= MOST_OPERATORS;
}
