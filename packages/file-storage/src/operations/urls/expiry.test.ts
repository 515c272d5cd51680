import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { checkOptions } from '../../basics/option-rules.ts';
import { EXPIRY_RULES, resolveExpiry } from './expiry.ts';

const NOW = Date.UTC(2026, 0);
beforeEach(() => vi.useFakeTimers({ now: NOW }));
afterEach(() => vi.useRealTimers());

function lifetime(expiry) {
  checkOptions(expiry, EXPIRY_RULES);
  return (resolveExpiry(expiry) - NOW) / 1000;
}

test.each([
  [{}, 1800],
  [{ expiresIn: 120 }, 120],
  [{ expiresIn: '1.5h' }, 5400],
  [{ expiresIn: '7 Days' }, 604_800],
  [{ expiresAt: NOW + 5000 }, 5],
  [{ expiresAt: new Date(NOW + 5000) }, 5],
])('%j lasts %i seconds', (expiry, seconds) => {
  expect(lifetime(expiry)).toBe(seconds);
});

test.each([
  { expiresIn: 0 },
  { expiresIn: Number.NaN },
  { expiresIn: '120' },
  { expiresIn: '3 months' },
  { expiresIn: 604_801 },
  { expiresAt: 120 },
  { expiresAt: new Date('never') },
  { expiresAt: NOW + 1000, expiresIn: 1 },
])('refuses %j', (expiry) => {
  expect(() => lifetime(expiry)).toThrow(expect.objectContaining({ code: 'invalid-argument' }));
});
