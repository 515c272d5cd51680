import { types } from 'node:util';
import { quote } from '../../basics/errors/quote.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import { type Rule, type Rules, rule } from '../../basics/option-rules.ts';

/** When a signed URL stops working: at most seven days away. The default is 30 minutes from now. */
export interface Expiry {
  /** A Date or epoch milliseconds. */
  readonly expiresAt?: Date | number;
  /** Seconds, or text such as `'30 mins'`, `'2h'` or `'7 days'`. */
  readonly expiresIn?: number | string;
}

const DAY = 86_400_000;
/** The limit of S3's and Google's signatures. */
const LONGEST = 7 * DAY;
const DEFAULT = '30 mins';
const UNITS: readonly (readonly [names: RegExp, milliseconds: number])[] = [
  [/^(?:s|secs?|seconds?)$/, 1000],
  [/^(?:m|mins?|minutes?)$/, 60_000],
  [/^(?:h|hrs?|hours?)$/, 3_600_000],
  [/^(?:d|days?)$/, DAY],
  [/^(?:w|weeks?)$/, 7 * DAY],
];

const MOMENT: Rule = rule('a Date or epoch milliseconds', (value) =>
  Number.isFinite(types.isDate(value) ? value.getTime() : value),
);

export const EXPIRY_RULES: Rules<Expiry> = {
  expiresAt: MOMENT,
  expiresIn: rule('a number of seconds, or text such as "30 mins"', (value) =>
    Number.isFinite(millisecondsIn(value)),
  ),
};

/** When a signed URL expires, in epoch milliseconds. */
export function resolveExpiry(expiry: Expiry): number {
  const moment = futureMoment(expiry, DEFAULT);
  if (moment - Date.now() <= LONGEST) return moment;
  throw refusal(
    `The expiry, ${quote(expiry.expiresAt ?? expiry.expiresIn)}, is more than 7 days away, which not every store can sign. For a lasting link, use publicUrl.`,
  );
}

/** In epoch milliseconds. */
export function futureMoment({ expiresAt, expiresIn }: Expiry, defaultLifetime: string): number {
  if (expiresAt !== undefined && expiresIn !== undefined)
    throw refusal('Give expiresAt or expiresIn, not both.');
  const now = Date.now();
  const moment = Math.floor(
    expiresAt === undefined ? now + millisecondsIn(expiresIn ?? defaultLifetime) : Number(expiresAt),
  );
  if (moment <= now) {
    const hint =
      expiresAt === undefined ? '' : ' A bare number is epoch milliseconds; expiresIn takes seconds.';
    throw refusal(`The expiry, ${quote(expiresAt ?? expiresIn)}, is not in the future.${hint}`);
  }
  return moment;
}

function millisecondsIn(duration: unknown): number {
  if (typeof duration === 'number') return duration * 1000;
  if (typeof duration !== 'string') return Number.NaN;
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) *([a-z]+)$/.exec(duration.trim().toLowerCase()) ?? [];
  return Number(amount) * (UNITS.find(([names]) => names.test(unit))?.[1] ?? Number.NaN);
}

function refusal(message: string): StorageError {
  return new StorageError('invalid-argument', message);
}
