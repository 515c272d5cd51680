import { types } from 'node:util';
import { StorageError } from '@larder/file-storage';
import { quote, type StorageAdapter, type StoragePlugin } from '@larder/file-storage/adapter';
import type { CaseResult } from './report.ts';

/** How the suite gets the adapter under test. */
export interface Harness<Adapter extends StorageAdapter = StorageAdapter> {
  /** Called before each case. It may give the same adapter every time, and the store need not be empty. */
  create(): Adapter | Promise<Adapter>;
  /** Called after each case, once its files are deleted, whatever the outcome. */
  destroy?(adapter: Adapter): unknown;
}

export interface ConformanceOptions<Adapter extends StorageAdapter = StorageAdapter>
  extends Harness<Adapter> {
  /** Put around the adapter, the first outermost. They must keep paths as they are. */
  readonly plugins?: readonly StoragePlugin[];
  /**
   * Cases that this server is known to fail: the reason, by the case's name. Such a case still runs, and it is an
   * error if it passes. A name that no case has is refused.
   */
  readonly gaps?: Readonly<Record<string, string>>;
  /** Runs only the cases whose `topic: name` matches. */
  readonly only?: RegExp;
  /** Fails a case after this many milliseconds. The default is two minutes. */
  readonly caseTimeout?: number;
  /** Takes each result as it comes. */
  readonly onResult?: (result: CaseResult) => void;
}

export interface RunnerOptions<Adapter extends StorageAdapter = StorageAdapter>
  extends ConformanceOptions<Adapter> {
  /** The runner's `test` or `it`. */
  readonly test: (name: string, body: () => Promise<void>, timeout: number) => unknown;
  /** The runner's `describe`, to group the cases by topic. */
  readonly describe?: (name: string, body: () => void) => unknown;
}

export interface StandaloneOptions<Adapter extends StorageAdapter = StorageAdapter>
  extends ConformanceOptions<Adapter> {
  readonly test?: undefined;
  /** Ends the run early. The case in hand is cleaned up, and the report says `aborted`. */
  readonly signal?: AbortSignal;
}

type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

const A_FUNCTION: Rule = ['a function', (value) => typeof value === 'function'];
const LONGEST_TIMEOUT = 86_400_000;

const SHARED: Readonly<Record<string, Rule>> = {
  create: A_FUNCTION,
  destroy: A_FUNCTION,
  onResult: A_FUNCTION,
  test: A_FUNCTION,
  plugins: ['an array', Array.isArray],
  only: ['a regular expression', (value) => types.isRegExp(value)],
  gaps: [
    'an object that gives a reason for each case',
    (value) =>
      typeof value === 'object' &&
      value !== null &&
      Object.values(value).every((why) => typeof why === 'string' && why),
  ],
  caseTimeout: [
    'from 1 millisecond to a day',
    (value) => typeof value === 'number' && value >= 1 && value <= LONGEST_TIMEOUT,
  ],
};

export function checkOptions(options: RunnerOptions | StandaloneOptions): void {
  if (options?.create === undefined) throw badOption('runConformance needs create, which gives the adapter.');
  const rules: Record<string, Rule> = options.test
    ? { ...SHARED, describe: A_FUNCTION }
    : {
        ...SHARED,
        signal: ['an AbortSignal', (value) => typeof (value as AbortSignal | null)?.aborted === 'boolean'],
      };

  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule) {
      throw badOption(
        `runConformance has no option ${quote(name)} ${options.test ? 'with' : 'without'} test.`,
      );
    }
    if (!rule[1](value)) throw badOption(`${name} must be ${rule[0]}, not ${quote(value)}.`);
  }
}

export function badOption(message: string): StorageError {
  return new StorageError('invalid-argument', message);
}
