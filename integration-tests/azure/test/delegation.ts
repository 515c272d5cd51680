import { xml } from './scripted-account.ts';

export const KEY_VALUE = btoa('a delegation key');
export const credential = {
  getToken: async () => ({ token: 'the-token', expiresOnTimestamp: Date.now() + 3_600_000 }),
};

/** Answers Get User Delegation Key with the period that was asked for. */
export function delegationKey({ body }) {
  const [start, expiry] = body.toString().match(/\d{4}-[\d:T-]+Z/g);
  return xml(`<UserDelegationKey><SignedOid>oid</SignedOid><SignedTid>tid</SignedTid><SignedStart>${start}</SignedStart>
    <SignedExpiry>${expiry}</SignedExpiry><SignedService>b</SignedService><SignedVersion>2025-01-05</SignedVersion>
    <Value>${KEY_VALUE}</Value></UserDelegationKey>`);
}
